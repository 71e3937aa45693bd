/** What the package exports to scripts. */
import type { GenerateResult } from "../generator/result.ts";
import { compileDefinition } from "./compile.ts";

export type * from "../generator/result.ts";

export interface GenerateOptions {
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
  return compileDefinition(source, options.fileName).result;
}
