import type { OutputOptions } from "../../generator/base/model/result.ts";
import { TARGETS, type TargetName } from "../../generator/base/model/targets.ts";
import type { Compilation } from "../../node/compile.ts";
import { didYouMean } from "../../text/suggestion.ts";
import { UsageError } from "../errors.ts";
import { unchanged } from "./imported.ts";

/** What the command's switches ask of any target. */
export type Extent = Pick<OutputOptions, "lean" | "include">;

export interface Target {
  readonly name: string;
  readonly extent: Extent;
  /** The name of an input's output within the folder given as `--out`. */
  outputName(inputName: string): string;
  /** `input` and `output` are paths, or `undefined` for the standard streams. */
  compile(
    source: string,
    input: string | undefined,
    output: string | undefined,
  ): Promise<Compilation>;
}

function moduleName(inputName: string): string {
  // A class cannot live in a declaration file.
  const name = inputName.replace(/\.d(\.[cm]?ts)$/, "$1");
  return /\.([cm]?ts|tsx)$/.test(name) ? name : `${name.replace(/(?<=.)\.\w+$/, "")}.ts`;
}

function typescript(extent: Extent): Target {
  return {
    name: "typescript",
    extent,
    outputName: moduleName,
    async compile(source, input, output) {
      const { compileDefinition } = await import("../../node/compile.ts");
      const { moveImports } = await import("./move-imports.ts");
      const { result, ...files } = compileDefinition(source, input, extent, output);
      const code = result.code && input && output && moveImports(result.code, input, output);
      return { result: { ...result, code: code ?? result.code }, ...files };
    },
  };
}

/** A target that describes the enums, and so has no imports to move. */
function describing(name: TargetName, extension: string, extent: Extent): Target {
  return {
    name,
    extent,
    outputName: (inputName) => inputName.replace(/(?<=.)(\.d)?\.\w+$/, "") + extension,
    async compile(source, input) {
      const { compileDefinition } = await import("../../node/compile.ts");
      return compileDefinition(source, input, { ...extent, target: name });
    },
  };
}

/** What an import gives. TypeScript is its own definition. */
const definition: Target = {
  name: "definition",
  extent: {},
  outputName: moduleName,
  async compile(source, input, output) {
    const { moveImports } = await import("./move-imports.ts");
    return unchanged(input && output ? moveImports(source, input, output) : source);
  },
};

const NAMES = [...TARGETS, definition].map(({ name }) => name);

export const DEFAULT_TARGET: string = TARGETS[0].name;
export const TARGET_NAMES: string = NAMES.join(", ");

export function findTarget(name: string, extent: Extent = {}): Target {
  if (name === definition.name) return definition;
  if (name === DEFAULT_TARGET) return typescript(extent);
  const entry = TARGETS.find((target) => target.name === name);
  if (entry) return describing(entry.name, entry.extension, extent);
  const hint = didYouMean(name, NAMES);
  throw new UsageError(`Unknown target "${name}". The targets are: ${TARGET_NAMES}.${hint}`);
}
