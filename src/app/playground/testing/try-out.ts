import { expect } from "vitest";
import { inProcessCompiler } from "../../../compiler/testing/in-process-worker.ts";
import { runProgram } from "../../../sandbox/index.ts";
import { connectToThread } from "../../../sandbox/testing/thread.ts";
import type { Generated } from "../try-it/starter-code.ts";
import { DEFINITION_PATH, GENERATED_PATH, TRY_PATH } from "../workspace.ts";

const compiler = inProcessCompiler();

/** Does what the page does on Run, and fails unless the Try-it code is free of type errors. */
export async function tryOut(
  definition: string,
  tryIt: (generated: Generated) => string,
  { lean = true } = {},
) {
  compiler.setFile(DEFINITION_PATH, definition);
  const generate = async (usedBy?: string) =>
    (await compiler.request("generate", { path: DEFINITION_PATH, lean, usedBy }))!;
  const first = await generate();
  expect(first.code, JSON.stringify(first.diagnostics)).toBeDefined();
  const code = tryIt({ ...first, source: definition, code: first.code! });
  const result = lean ? await generate(code) : first;
  compiler.setFile(GENERATED_PATH, result.code!);
  compiler.setFile(TRY_PATH, code);
  expect(await compiler.request("diagnostics", { path: TRY_PATH }), code).toEqual([]);

  const program = (await compiler.request("transpile", { path: TRY_PATH }))!;
  const printed: string[] = [];
  const onOutput = (entries) => printed.push(...entries.map(({ text }) => text));
  const outcome = await runProgram(program, { onOutput }, connectToThread);
  return { ...outcome, printed, code, generated: result.code! };
}
