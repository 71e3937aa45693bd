/** Generated flag sets beside @sapphire/bitfield and raw operators. */
import { BitField } from "@sapphire/bitfield";
import { spawnSync } from "node:child_process";
import { loaderOf } from "./load.ts";
import { timesOf } from "./measure.ts";
import { compareAmounts, compareTimes } from "./report.ts";

interface FlagSet extends Iterable<FlagSet> {
  readonly value: number | bigint;
}

interface FlagClass {
  readonly values: readonly FlagSet[];
  of(...flags: FlagSet[]): FlagSet;
}

function classOf(count: number): () => FlagClass {
  const names = Array.from({ length: count }, (_, index) => `F${index}`);
  const load = loaderOf<{ E: FlagClass }>(`/** @flags */ export enum E { ${names.join()} }`);
  return () => load().E;
}

/** Each loop is compiled on its own, so that no rival's types slow another's call site. */
function loop(
  expression: string,
  rounds: number,
  sets: unknown[],
  flags: unknown[],
  field?: unknown,
): () => unknown {
  const body = `let count = 0, last;
    for (let i = 0; i < ${rounds}; i++) {
      const set = sets[i & 15], flag = flags[i & 63];
      if ((last = ${expression})) count++;
    }
    return [count, last];`;
  const run = new Function("sets", "flags", "field", body);
  return () => run(sets, flags, field);
}

function compare(count: number): void {
  const E = classOf(count)();
  let seed = 1;
  const random = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const sets = Array.from({ length: 16 }, () => E.of(...E.values.filter(() => random() < 0.5)));
  const flags = Array.from({ length: 64 }, () => E.values[Math.floor(random() * count)]!);
  const raw = (all: FlagSet[]): unknown[] => all.map(({ value }) => value);
  const named = Object.fromEntries(E.values.map(({ value }, index) => [`F${index}`, value]));
  const field = new BitField(named as Record<string, bigint>);
  const zero = count > 32 ? "0n" : "0";
  const operations = {
    has: ["set.has(flag)", "field.has(set, flag)", `(set & flag) !== ${zero}`],
    with: ["set.with(flag)", "field.union(set, flag)", "set | flag"],
    without: ["set.without(flag)", "field.difference(set, flag)", "set & ~flag"],
    iteration: ["[...set]", "[...field.toValues(set)]", `field.filter((each) => set & each)`],
  } as const;
  for (const [name, [ours, sapphire, operator]] of Object.entries(operations)) {
    const rounds =
      name === "has" ? 100_000 : Math.ceil((name === "iteration" ? 4e4 : 4e6) / (count + 100));
    const jobs = {
      ours: loop(ours, rounds, sets, flags),
      sapphire: loop(sapphire, rounds, raw(sets), raw(flags), field),
      raw: loop(operator, rounds, raw(sets), raw(flags), Object.values(named)),
    };
    const counts = Object.values(jobs).map((job) => (job() as [number])[0]);
    if (name === "has" && new Set(counts).size > 1) throw new Error("The rivals disagree.");
    const times = timesOf(jobs, { calls: rounds });
    const isHas = name === "has";
    const what = `${count} flags, ${name}: against`;
    compareTimes(`${what} Sapphire`, times.ours, times.sapphire, isHas ? 0.33 : undefined);
    const atMost = isHas && count >= 256 ? 1 : undefined;
    compareTimes(`${what} raw operators`, times.ours, times.raw, atMost);
  }
}

function bytesOf(count: number): number {
  const load = classOf(count);
  const heap = (): number => (globalThis.gc?.(), process.memoryUsage().heapUsed);
  const kept = [load()];
  const before = heap();
  kept.push(load(), load(), load(), load());
  return (heap() - before) / (kept.length - 1);
}

const [width] = process.argv.slice(2);
if (width) compare(Number(width));
else {
  // A process for each width, since Sapphire's code would otherwise see numbers and bigints both.
  for (const count of ["8", "64", "256", "4096"])
    spawnSync(process.execPath, [...process.execArgv, process.argv[1]!, count], {
      stdio: "inherit",
    });
  const [large, small] = [bytesOf(20_000) / 1000, bytesOf(2000) / 1000];
  compareAmounts("Memory of 20,000 flags against 2,000", large, small, "KB", 15);
}
