/** Generated flag sets beside @sapphire/bitfield and raw operators. */
import { BitField } from "@sapphire/bitfield";
import { spawnSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { generate, type GenerateOptions } from "../src/node/index.ts";
import { loaderOf } from "./load.ts";
import { timesOf } from "./measure.ts";
import { compareAmounts, compareTimes } from "./report.ts";

interface FlagSet extends Iterable<FlagSet> {
  readonly value: number | bigint;
  toggle(...flags: FlagSet[]): FlagSet;
}

interface FlagClass {
  readonly values: readonly FlagSet[];
  of(...flags: FlagSet[]): FlagSet;
}

function classOf(count: number, options?: GenerateOptions): () => FlagClass {
  const names = Array.from({ length: count }, (_, index) => `F${index}`);
  const source = `/** @flags */ export enum E { ${names.join()} }`;
  const load = loaderOf<{ E: FlagClass }>(source, options);
  return () => load().E;
}

let loops = 0;

/** Each loop is compiled on its own, so that no rival's types slow another's call site. */
function loop(
  expression: string,
  rounds: number,
  sets: unknown[],
  flags: unknown[],
  field?: unknown,
): () => [count: number] {
  const body = `let count = 0, last = sets[0]; // ${loops++}
    for (let i = 0; i < ${rounds}; i++) {
      const set = sets[i & ${sets.length - 1}], flag = flags[i & 63];
      if ((last = ${expression})) count++;
    }
    return [count, last];`;
  const run = new Function("sets", "flags", "field", body);
  return () => run(sets, flags, field) as [number];
}

interface Work {
  /** The expression for our class, for Sapphire and for raw operators. */
  readonly code: readonly [string, string, string];
  /** How many sets take turns. 16 fit the caches, and 8,192 do not. */
  readonly sets?: number;
  /** How many flags the argument has. */
  readonly mask?: number;
  readonly isLean?: boolean;
  /** The targets. */
  readonly sapphire?: number | undefined;
  readonly raw?: number | undefined;
}

function workFor(count: number): Record<string, Work> {
  const isWide = count > 32;
  const has = ["set.has(flag)", "field.has(set, flag)", "(set & flag) === flag"] as const;
  const union = ["set.with(flag)", "field.union(set, flag)", "set | flag"] as const;
  const without = ["set.without(flag)", "field.difference(set, flag)", "set & ~flag"] as const;
  return {
    has: { code: has, sapphire: 0.33, raw: count >= 256 ? 1 : undefined },
    "has, mask of two": { code: has, mask: 2, raw: count === 256 ? 0.67 : undefined },
    with: { code: union, sapphire: isWide ? 1.25 : 0.67 },
    without: { code: without, sapphire: isWide ? 1.25 : 2 },
    "with, 8,192 sets": { code: union, sets: 8192 },
    "without, 8,192 sets": { code: without, sets: 8192 },
    "toggle, then has": {
      code: [
        "set.toggle(flag).has(flag)",
        "field.has(field.symmetricDifference(set, flag), flag)",
        "((set ^ flag) & flag) === flag",
      ],
      sets: 8192,
    },
    iteration: {
      code: ["[...set]", "[...field.toValues(set)]", "field.filter((each) => set & each)"],
    },
    "lean has": { code: has, isLean: true },
    "lean with": { code: union, isLean: true },
  };
}

function compare(count: number): void {
  const full = classOf(count)();
  const lean = classOf(count, { lean: true, usedBy: "E.of().with().has()" })();
  const raw = (all: readonly FlagSet[]): unknown[] => all.map(({ value }) => value);
  const values = raw(full.values) as bigint[];
  const field = new BitField(Object.fromEntries(values.map((value, at) => [`F${at}`, value])));
  for (const [name, work] of Object.entries(workFor(count))) {
    const E = work.isLean ? lean : full;
    let seed = 1;
    const random = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647;
    const half = (): FlagSet => E.of(...E.values.filter(() => random() < 0.5));
    const any = (): FlagSet => E.values[Math.floor(random() * count)]!;
    // Beyond 256, sets differ from an earlier one by a flag or two, which is quicker to make.
    const sets = Array.from({ length: Math.min(work.sets ?? 16, 256) }, half);
    while (sets.length < (work.sets ?? 16)) sets.push(sets.at(-256)!.toggle(any(), any()));
    const flags = Array.from({ length: 64 }, () =>
      E.of(...Array.from({ length: work.mask ?? 1 }, any)),
    );
    const rounds = name === "iteration" ? Math.ceil(4e4 / (count + 100)) : 32_768;
    const [ours, sapphire, operator] = work.code;
    const jobs = {
      ours: loop(ours, rounds, sets, flags),
      sapphire: loop(sapphire, rounds, raw(sets), raw(flags), field),
      raw: loop(operator, rounds, raw(sets), raw(flags), values),
    };
    const counts = Object.values(jobs).map((job) => job()[0]);
    if (name.includes("has") && new Set(counts).size > 1) throw new Error("The rivals disagree.");
    const times = timesOf(jobs, { calls: rounds });
    const what = `${count} flags, ${name}: against`;
    compareTimes(`${what} Sapphire`, times.ours, times.sapphire, work.sapphire);
    compareTimes(`${what} raw operators`, times.ours, times.raw, work.raw);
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

/** Four flags, minified by Vite and gzipped. */
async function compareSizes(): Promise<void> {
  const source = "export enum P { Read = 1 << 0, Write = 1 << 1, Share = 1 << 2, Own = 1 << 3 }";
  const { bundled } = await import("../src/node/testing/bundle.ts");
  const bytes = async (options: GenerateOptions): Promise<number> =>
    gzipSync(await bundled(source, "P", options), { level: 9 }).length;
  const lines = (options: GenerateOptions): number =>
    generate(source, options).code!.trimEnd().split("\n").length;
  for (const usedBy of ["", "set.has().with().without()"]) {
    const lean = { lean: true, usedBy };
    const what = `A lean set${usedBy && " with has, with and without"}, against the full one`;
    compareAmounts(what, lines(lean), lines({}), "lines");
    compareAmounts(what, await bytes(lean), await bytes({}), "bytes");
  }
}

const [width] = process.argv.slice(2);
if (width) compare(Number(width));
else {
  // Sapphire takes at most 31 flags as numbers.
  // A process for each width, since Sapphire's code would otherwise see numbers and bigints both.
  for (const count of ["8", "31", "64", "256", "4096"])
    spawnSync(process.execPath, [...process.execArgv, process.argv[1]!, count], {
      stdio: "inherit",
    });
  const [large, small] = [bytesOf(20_000) / 1000, bytesOf(2000) / 1000];
  compareAmounts("Memory of 20,000 flags against 2,000", large, small, "KB", 15);
  await compareSizes();
}
