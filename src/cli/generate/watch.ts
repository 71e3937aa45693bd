import { setTimeout as sleep } from "node:timers/promises";
import { statOf } from "./file-identity.ts";
import { compileJob, deliver, sourceIdentities, type JobContext, type Outcome } from "./jobs.ts";
import type { Job } from "./plan.ts";

const POLL_MS = 200;
/** An editor may empty or remove a file for a moment while it saves. */
const SETTLE_MS = 50;

interface Watched {
  readonly outcome: Outcome;
  /** The version of each file that the outcome came from. */
  readonly versions: ReadonlyMap<string, string>;
}

/**
 * Runs each job again when its input, a file that it imports, or a place that it searched for
 * subclasses changes. Polling by path survives what
 * file events do not: saving by rename, a replaced folder, a moved link, a network drive.
 */
export async function watchJobs(context: JobContext): Promise<never> {
  const watched = new Map<Job, Watched>();
  for (let due = context.jobs; ; due = await changedJobs(watched)) {
    for (const job of due) watched.set(job, await compileWatched(job, watched.get(job), context));
    const sources = sourceIdentities([...watched.values()].map(({ outcome }) => outcome));
    for (const job of due) deliver(watched.get(job)!.outcome, sources, context);
    context.terminal.report("Watching for changes. Press Ctrl+C to stop.");
  }
}

async function compileWatched(
  job: Job,
  previous: Watched | undefined,
  context: JobContext,
): Promise<Watched> {
  // Versions are taken before reading, so that a save during the work is not missed.
  const known = [job.input!, ...(previous?.versions.keys() ?? [])];
  const before = new Map(known.map((path) => [path, version(path)]));
  const outcome = await compileJob(job, context);
  const paths = [job.input!, ...outcome.dependencies, ...(outcome.searched ?? [])];
  const versions = new Map(paths.map((path) => [path, before.get(path) ?? version(path)]));
  return { outcome, versions };
}

async function changedJobs(watched: ReadonlyMap<Job, Watched>): Promise<Job[]> {
  for (;;) {
    await sleep(POLL_MS);
    const changed = [...watched.values()].filter(({ versions }) =>
      [...versions].some(([path, seen]) => version(path) !== seen),
    );
    if (changed.length > 0)
      return sleep(
        SETTLE_MS,
        changed.map(({ outcome }) => outcome.job),
      );
  }
}

function version(path: string): string {
  const stats = statOf(path);
  return stats ? `${stats.ino}:${stats.size}:${stats.mtimeNs}:${stats.ctimeNs}` : "missing";
}
