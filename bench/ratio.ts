/** What two lists of times say about each other. */
import type { Times } from "./measure.ts";

/** Our time divided by the rival's, and how far the run's noise lets it lie to either side. */
export interface Ratio {
  readonly value: number;
  readonly low: number;
  readonly high: number;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

/**
 * The range is the sign test's 95% interval for the ratios of the rounds. Rounds in one process
 * share its luck with the JIT compiler, so it is never under 5%, or 25% with too few for that test.
 */
export function ratioOf(ours: Times, rival: Times): Ratio {
  const value = median(ours) / median(rival);
  const rounds = Math.max(ours.length, rival.length);
  const ratios = Array.from(
    { length: rounds },
    (_, round) => ours[round % ours.length]! / rival[round % rival.length]!,
  ).sort((a, b) => a - b);
  const outliers = Math.max(0, Math.floor((rounds - 1) / 2 - 0.98 * Math.sqrt(rounds)));
  const least = rounds < 6 ? 1.25 : 1.05;
  return {
    value,
    low: Math.min(ratios[outliers]!, value / least),
    high: Math.max(ratios.at(-1 - outliers)!, value * least),
  };
}

export function verdictOf({ low, high }: Ratio): "faster" | "level" | "slower" {
  return high < 1 ? "faster" : low > 1 ? "slower" : "level";
}

export function outcomeOf({ low, high }: Ratio, atMost: number): "met" | "level" | "missed" {
  return high <= atMost ? "met" : low > atMost ? "missed" : "level";
}
