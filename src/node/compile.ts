import { DIAGNOSTICS } from "../generator/base/diagnostics/catalogue.ts";
import { MAX_SOURCE_BYTES } from "../generator/base/model/limits.ts";
import {
  generateFromProgram,
  type GenerateResult,
  type OutputOptions,
} from "../generator/index.ts";
import { TOO_LARGE } from "../text/decode.ts";
import { emitterOf } from "./emitters.ts";
import { createDefinitionProgram, recoverFromOverflow } from "./program.ts";
import { subclassSearch } from "./subclass-search.ts";

export interface Compilation {
  readonly result: GenerateResult;
  /** Absolute paths of the files that the definition's imports read or looked for. */
  readonly dependencies: readonly string[];
  /** Other files and folders that were searched. Unlike dependencies, they may be outputs. */
  readonly searched?: readonly string[];
}

export function compileDefinition(
  source: string,
  fileName: string | undefined,
  options?: OutputOptions,
  output?: string,
): Compilation {
  if (Buffer.byteLength(source) > MAX_SOURCE_BYTES) {
    return refusal(TOO_LARGE.code, TOO_LARGE.message);
  }
  try {
    const { program, file, dependencies } = createDefinitionProgram(source, fileName);
    const around = fileName === undefined ? undefined : subclassSearch(source, fileName, output);
    const emitter = emitterOf(options?.target);
    return {
      result: generateFromProgram(program, file, { ...options, emitter }, around?.search),
      dependencies: [...dependencies, ...(around?.imported ?? [])],
      searched: [...(around?.watched ?? [])],
    };
  } catch (error) {
    recoverFromOverflow(error);
    return refusal("too-deep", DIAGNOSTICS["too-deep"].message);
  }
}

function refusal(code: string, message: string): Compilation {
  const place = { start: 0, end: 0, line: 1, column: 1 };
  return {
    result: {
      code: undefined,
      diagnostics: [{ ...place, code, severity: "error", message, fixes: [] }],
      mappings: [],
      changes: [],
      enums: [],
    },
    dependencies: [],
  };
}
