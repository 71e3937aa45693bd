import type ts from "typescript";
import { generateFromProgram, type GenerateResult } from "../../generator/index.ts";
import type { OpenFile } from "../workspace.ts";

/** Quick fixes ask at every move of the cursor, so a program's results are kept as long as it is. */
const results = new WeakMap<ts.Program, Map<string, GenerateResult>>();

export function generate({ program, file }: OpenFile): GenerateResult {
  const byPath = results.get(program) ?? new Map<string, GenerateResult>();
  const result = byPath.get(file.fileName) ?? generateFromProgram(program, file);
  results.set(program, byPath.set(file.fileName, result));
  return result;
}
