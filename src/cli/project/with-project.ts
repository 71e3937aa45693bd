import { RequestError } from "../../decisions/gathered.ts";
import { openProject, type DiskProject } from "../../node/project/disk-project.ts";
import { ProjectError } from "../../node/project/error.ts";
import { openForeignSources } from "../../node/project/foreign-project.ts";
import { CommandError, UsageError, type ExitCode } from "../errors.ts";
import type { Terminal } from "../terminal.ts";
import type { OpenProject } from "./open-foreign.ts";

export interface Sources {
  readonly project: string | undefined;
  /** Files and folders. */
  readonly paths: readonly string[];
}

interface Work {
  typescript(project: DiskProject): ExitCode;
  /** One for each language, all with the same root. */
  foreign(projects: readonly OpenProject[]): ExitCode;
}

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

/** The same for a command that also reads C#, Java and Kotlin. */
export async function withSources(
  { project, paths }: Sources,
  terminal: Terminal,
  work: Work,
): Promise<ExitCode> {
  const given = project === undefined ? paths : [project, ...paths];
  const foreign = withProjectErrors(() => openForeignSources(given));
  if (foreign.length > 0) {
    const { opened } = await import("./open-foreign.ts");
    const projects = await Promise.all(foreign.map(opened));
    return withProjectErrors(() => work.foreign(projects));
  }
  if (paths.length > 0)
    throw new UsageError(
      `There is no C#, Java or Kotlin in ${paths.join(" or ")}. For TypeScript, write "-p ${paths[0]}".`,
    );
  return withProject(project, terminal, work.typescript);
}

/** Turns what is wrong with a project into the command's own error. */
export function withProjectErrors<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof RangeError && error.message.includes("call stack"))
      throw new CommandError("Some code of the project is nested too deeply to be read.");
    const isTold = error instanceof ProjectError || error instanceof RequestError;
    throw isTold ? new CommandError(error.message) : error;
  }
}
