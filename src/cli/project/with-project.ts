import { openProject, type DiskProject } from "../../node/project/disk-project.ts";
import { ProjectError } from "../../node/project/error.ts";
import { CommandError, type ExitCode } from "../errors.ts";
import type { Terminal } from "../terminal.ts";

/** A shorter run ends before anyone wonders. */
const QUIET_MILLISECONDS = 1500;

/** Opens the project for a command, which then reports its progress and its faults. */
export function withProject(
  given: string | undefined,
  terminal: Terminal,
  work: (project: DiskProject) => ExitCode,
): ExitCode {
  const start = Date.now();
  const progress = (step: string): void => {
    const elapsed = Date.now() - start;
    if (elapsed > QUIET_MILLISECONDS) terminal.report(`[${Math.round(elapsed / 1000)} s] ${step}`);
  };
  return withProjectErrors(() => work(openProject(given, progress)));
}

/** Turns what is wrong with a project into the command's own error. */
export function withProjectErrors<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof RangeError && error.message.includes("call stack"))
      throw new CommandError("Some code of the project is nested too deeply to be read.");
    throw error instanceof ProjectError ? new CommandError(error.message) : error;
  }
}
