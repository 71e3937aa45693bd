import fc from "fast-check";
import { inProcessCompiler } from "../../../compiler/testing/in-process-worker.ts";
import { connectToThread } from "../../../sandbox/testing/thread.ts";
import { runClass } from "../class/running-class.ts";

export const SEEDED = { seed: 20_260_104, numRuns: 300 };

/** Where number types run out. */
export const EDGES = [0, 1, 7, 8, 30, 31, 32, 33, 52, 53, 54, 63, 64, 65];

export const unionOf = (bits: readonly number[]) =>
  bits.reduce((set, bit) => set | (1n << BigInt(bit)), 0n);

export const values = fc.oneof(
  { weight: 3, arbitrary: fc.subarray(EDGES).map(unionOf) },
  fc
    .tuple(fc.constantFrom(...EDGES), fc.constantFrom(-1n, 0n, 1n))
    .map(([bit, offset]) => (1n << BigInt(bit)) + offset),
  fc.bigInt({ min: 0n, max: 1n << 200n }),
  fc.array(fc.nat(3000), { maxLength: 4 }).map(unionOf),
);

/** A flag set `E` whose flag `B7` is bit 7. */
export const flagsAt = (bits: readonly number[]) =>
  `/** @flags */\nenum E {\n${bits.map((bit) => `/** @bit ${bit} */\nB${bit},\n`).join("")}}`;

const compiler = inProcessCompiler();

export async function kitsOf(definition: string) {
  const path = "/flags/definition.ts";
  compiler.setFile(path, definition);
  return (await compiler.request("flagSets", { path }))!;
}

/** Runs the first flag set as the page does. The caller closes it. */
export async function start(definition: string) {
  return runClass((await kitsOf(definition))[0]!, connectToThread);
}
