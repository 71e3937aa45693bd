import type { Extent, PageResult } from "../../compiler/protocol.ts";
import type {
  Diagnostic,
  EnumSummary,
  GenerateResult,
  Mapping,
} from "../../generator/base/model/result.ts";
import type { EnumOutcome } from "../../refactorings/model.ts";
import type { Opening } from "../editor/index.ts";
import { openingOf } from "./output/opening.ts";

export interface Output {
  /** The definition that it was made from. */
  readonly source: string;
  readonly code: string;
  readonly mappings: readonly Mapping[];
  readonly enums: readonly EnumSummary[];
  readonly valueObjects?: GenerateResult["valueObjects"];
  readonly collections?: GenerateResult["collections"];
  readonly paths?: GenerateResult["paths"];
  readonly isJsx?: PageResult["isJsx"];
  readonly repository?: PageResult["repository"];
  /** Set where the output is the user's own code in another language, refactored. */
  readonly outcomes?: readonly EnumOutcome[];
  readonly opening: Opening;
}

/** What the page knows about one version of the definition. */
export interface Generation {
  /** The text that `status` and the offsets in `diagnostics` and `enums` refer to. */
  readonly source: string | undefined;
  /** What the generator was asked for. */
  readonly extent: Extent;
  readonly status: "loading" | "current" | "broken" | "empty" | "no-enum";
  /** While the status is `broken`, the last good output, if there was one. */
  readonly output: Output | undefined;
  readonly diagnostics: readonly Diagnostic[];
  readonly enums: readonly EnumSummary[];
}

export const LOADING: Generation = {
  source: undefined,
  extent: {},
  status: "loading",
  output: undefined,
  diagnostics: [],
  enums: [],
};

export function toGeneration(
  source: string,
  extent: Extent,
  {
    code,
    mappings,
    enums,
    valueObjects,
    collections,
    paths,
    isJsx,
    repository,
    diagnostics,
  }: PageResult,
  lastGood: Output | undefined,
): Generation {
  const base = { source, extent, diagnostics, enums, output: undefined };
  if (code !== undefined) {
    const opening = openingOf({ code, mappings, collections, valueObjects, enums }, lastGood);
    return {
      ...base,
      status: "current",
      output: {
        source,
        code,
        mappings,
        enums,
        valueObjects,
        collections,
        paths,
        isJsx,
        repository,
        opening,
      },
    };
  }
  if (source.trim() === "") return { ...base, status: "empty", diagnostics: [] };
  const onlyLacksEnum = diagnostics.every((d) => d.severity !== "error" || lacksEnum(d));
  if (onlyLacksEnum) return { ...base, status: "no-enum" };
  return { ...base, status: "broken", output: lastGood };
}

export function lacksEnum({ code }: Diagnostic): boolean {
  return code === "no-enum" || code === "import-no-enum";
}

/** Turns a failure of the compiler itself into a result, so that it is shown like any problem. */
export function failedResult(error: unknown): GenerateResult {
  const message = error instanceof Error ? error.message : String(error);
  const place = { start: 0, end: 0, line: 1, column: 1 };
  return {
    code: undefined,
    mappings: [],
    changes: [],
    enums: [],
    diagnostics: [{ ...place, code: "compiler-failure", severity: "error", message, fixes: [] }],
  };
}
