/** What the package exports to scripts. */
import type { GenerateResult, OutputOptions } from "../generator/base/model/result.ts";
import { TARGET_NAMES } from "../generator/base/model/targets.ts";
import { unknownPartIn } from "../generator/base/tags/parts.ts";
import { compileDefinition } from "./compile.ts";

export type * from "../generator/base/model/result.ts";

export interface GenerateOptions extends OutputOptions {
  /**
   * Where the definition lives. Its relative imports are read from there, and `.tsx` allows JSX.
   * Without it, none of the caller's files are read.
   */
  readonly fileName?: string;
}

/** Turns the enums in `source` into enum classes. Faults in `source` come back as diagnostics. */
export function generate(source: string, options: GenerateOptions = {}): GenerateResult {
  if (typeof source !== "string") {
    throw new TypeError("generate() takes the text of a definition as a string.");
  }
  const { fileName, target = "typescript" } = options;
  if (!TARGET_NAMES.includes(target)) {
    throw new RangeError(
      `Unknown target "${target}". The targets are: ${TARGET_NAMES.join(", ")}.`,
    );
  }
  const problem = unknownPartIn(options.include ?? []);
  if (problem) throw new RangeError(problem);
  return compileDefinition(source, fileName, options).result;
}
