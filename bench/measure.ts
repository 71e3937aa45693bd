/** Times rivals in turn within one run, so that a busy machine slows them all alike. */

/** Milliseconds, one figure a round. */
export type Times = readonly number[];

interface Plan {
  readonly rounds?: number;
  /** How often a job does the work. The times are those of doing it once. */
  readonly calls?: number;
}

/** The times of each job, after a round to warm up. Jobs of a few milliseconds vary the least. */
export function timesOf<Name extends string>(
  jobs: Readonly<Record<Name, () => unknown>>,
  { rounds = 21, calls = 1 }: Plan = {},
): Record<Name, Times> {
  const names = Object.keys(jobs) as Name[];
  const times = {} as Record<Name, number[]>;
  for (const name of names) {
    jobs[name]();
    times[name] = [];
  }
  globalThis.gc?.();
  for (let round = 0; round < rounds; round++) {
    for (const name of round % 2 ? names.toReversed() : names) {
      // No job pays for the garbage of the one before.
      globalThis.gc?.({ type: "minor" });
      const start = performance.now();
      jobs[name]();
      times[name].push((performance.now() - start) / calls);
    }
  }
  return times;
}
