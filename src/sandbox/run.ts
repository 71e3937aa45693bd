import { connectToFrame, type Connect } from "./frame.ts";
import type { Outcome, Program, RunOptions } from "./program.ts";
import type { Request } from "./protocol.ts";
import { supervise } from "./supervisor.ts";

async function askOnce(request: Request, options: RunOptions, connect: Connect): Promise<Outcome> {
  const supervisor = supervise(connect);
  const outcome = await supervisor.ask(request, options);
  supervisor.close();
  return outcome;
}

/** Runs the entry in a fresh worker until it and its timers are done, or something is thrown. */
export function runProgram(
  program: Program,
  options: RunOptions = {},
  connect: Connect = connectToFrame,
): Promise<Outcome> {
  return askOnce({ kind: "run", program }, options, connect);
}

/** Like `runProgram`; the outcome's `value` is a clone of the entry's default export, awaited. */
export function evaluateProgram(
  program: Program,
  options: RunOptions = {},
  connect: Connect = connectToFrame,
): Promise<Outcome> {
  return askOnce({ kind: "evaluate", program }, options, connect);
}
