#!/usr/bin/env node
import { describeSystemError, errorCode, EXIT } from "./errors.ts";
import { run } from "./run.ts";
import { createTerminal } from "./terminal.ts";

const terminal = createTerminal(process);

process.stdout.on("error", (error) => {
  // A reader such as `head` has seen enough.
  if (errorCode(error) === "EPIPE") process.exit();
  terminal.report(`enumsmith: Cannot write to standard output: ${describeSystemError(error)}.`);
  process.exit(EXIT.problem);
});
// With nowhere to report to, the work goes on and the exit code tells the result.
process.stderr.on("error", () => {});

process.exitCode = await run(process.argv.slice(2), terminal);
