import { setTimeout as sleep } from "node:timers/promises";
import { statOf } from "./file-identity.ts";
import { compileProgram, deliver, claimsOf, type JobContext, type Outcome } from "./jobs.ts";
import { programsOf, type Job } from "./plan.ts";

const POLL_MS = 200;
/** An editor may empty or remove a file for a moment while it saves. */
const SETTLE_MS = 50;

type Program = readonly Job[];

interface Watched {
  readonly outcomes: readonly Outcome[];
  /** The version of each file that the outcomes came from. */
  readonly versions: ReadonlyMap<string, string>;
}

/**
 * Compiles each program again when an input, a file that it imports, or a place that it searched for
 * subclasses changes. Polling by path survives what
 * file events do not: saving by rename, a replaced folder, a moved link, a network drive.
 */
export async function watchJobs(context: JobContext): Promise<never> {
  const watched = new Map<Program, Watched>();
  for (let due = programsOf(context.jobs); ; due = await changedPrograms(watched)) {
    for (const each of due)
      watched.set(each, await compileWatched(each, watched.get(each), context));
    const claims = claimsOf([...watched.values()].flatMap(({ outcomes }) => outcomes));
    for (const outcome of due.flatMap((each) => watched.get(each)!.outcomes))
      deliver(outcome, claims, context);
    context.terminal.report("Watching for changes. Press Ctrl+C to stop.");
  }
}

async function compileWatched(
  program: Program,
  previous: Watched | undefined,
  context: JobContext,
): Promise<Watched> {
  const inputs = program.map(({ input }) => input!);
  // Versions are taken before reading, so that a save during the work is not missed.
  const known = [...inputs, ...(previous?.versions.keys() ?? [])];
  const before = new Map(known.map((path) => [path, version(path)]));
  const outcomes = await compileProgram(program, context);
  const read = outcomes.flatMap(({ dependencies, searched = [] }) => [
    ...dependencies,
    ...searched,
  ]);
  const paths = [...inputs, ...read];
  const versions = new Map(paths.map((path) => [path, before.get(path) ?? version(path)]));
  return { outcomes, versions };
}

async function changedPrograms(watched: ReadonlyMap<Program, Watched>): Promise<Program[]> {
  for (;;) {
    await sleep(POLL_MS);
    const changed = [...watched.keys()].filter((program) =>
      [...watched.get(program)!.versions].some(([path, seen]) => version(path) !== seen),
    );
    if (changed.length > 0) return sleep(SETTLE_MS, changed);
  }
}

function version(path: string): string {
  const stats = statOf(path);
  return stats ? `${stats.ino}:${stats.size}:${stats.mtimeNs}:${stats.ctimeNs}` : "missing";
}
