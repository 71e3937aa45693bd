/**
 * Runs users' code in a worker inside a sandboxed frame (public/sandbox.html), where it reaches
 * neither the page, nor storage, nor the network. No function here rejects: each gives an `Outcome`.
 *
 * - `runProgram(program, options?)` runs the entry and waits for its timers.
 * - `evaluateProgram(program, options?)` gives the entry's default export, awaited and cloned.
 * - `openInstance(program, options?)` keeps the program loaded, to `call` its exports many times.
 * - `openObserver(code, options)` runs probes (src/generator/features/verify) against a module.
 */
export { openInstance } from "./instance.ts";
export { MAX_OUTPUT_CHARACTERS, MAX_OUTPUT_ENTRIES } from "./limits.ts";
export type { Observation, Observed } from "./probes/observation.ts";
export { openObserver, type Observer } from "./probes/observer.ts";
export type { ConsoleEntry, Outcome, Program, RunOptions } from "./program.ts";
export { evaluateProgram, runProgram } from "./run.ts";
