/** Times rivals in turn within one run, so that a busy machine slows them all alike. */

/** The shortest time of each job in milliseconds, over some rounds after one to warm up. */
export function fastestOf<Name extends string>(
  jobs: Readonly<Record<Name, () => unknown>>,
  rounds = 7,
): Record<Name, number> {
  const best = {} as Record<Name, number>;
  for (let round = 0; round <= rounds; round++) {
    for (const name of Object.keys(jobs) as Name[]) {
      globalThis.gc?.();
      const start = performance.now();
      jobs[name]();
      const time = performance.now() - start;
      if (round > 0) best[name] = Math.min(best[name] ?? Infinity, time);
    }
  }
  return best;
}

export type Target = { readonly atMost: number } | { readonly atLeast: number };

export function report(what: string, ratio: number, target?: Target): void {
  const line = `${what.padEnd(64)} ${ratio.toFixed(2).padStart(7)}`;
  if (!target) return console.log(line);
  const [aim, isMet] =
    "atMost" in target
      ? [`at most ${target.atMost}`, ratio <= target.atMost]
      : [`at least ${target.atLeast}`, ratio >= target.atLeast];
  console.log(`${line}   ${aim}: ${isMet ? "met" : "MISSED"}`);
}
