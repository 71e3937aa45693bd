import { MAX_ERROR_CHARACTERS, MAX_OUTPUT_CHARACTERS, MAX_OUTPUT_ENTRIES } from "./limits.ts";
import { createConsole } from "./runtime/console.ts";
import { describeError } from "./runtime/describe-error.ts";
import { createInspector } from "./runtime/inspector.ts";
import { loadProgram } from "./runtime/load-program.ts";
import { createNaming } from "./runtime/naming.ts";
import { trackPendingWork } from "./runtime/pending-work.ts";
import { standInModule } from "./runtime/stand-in.ts";
import { startRuntime, type RuntimeLimits, type RuntimeParts } from "./runtime/start.ts";
import { formatTable } from "./runtime/table.ts";

const PARTS: RuntimeParts = {
  createConsole,
  createInspector,
  createNaming,
  describeError,
  formatTable,
  loadProgram,
  standInModule,
  trackPendingWork,
};

const LIMITS: RuntimeLimits = {
  entries: MAX_OUTPUT_ENTRIES,
  characters: MAX_OUTPUT_CHARACTERS,
  errorCharacters: MAX_ERROR_CHARACTERS,
};

/**
 * The worker's script. The sandbox can fetch nothing and cannot start a module worker, so the
 * script is put together from the text of the functions in runtime/. Each of those files therefore
 * holds one function and imports only types.
 */
export function workerSource(): string {
  const parts = Object.entries(PARTS).map(([name, part]) => `${name}: ${String(part)}`);
  return `"use strict";(${String(startRuntime)})({${parts.join(",")}}, ${JSON.stringify(LIMITS)});`;
}
