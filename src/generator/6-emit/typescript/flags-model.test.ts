/** Every operation and encoding of a generated flag set, against bigints. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { generate } from "../../../node/index.ts";
import { run } from "../../testing/oracle.ts";

const EDGES = [0, 7, 8, 30, 31, 32, 33, 52, 53, 54, 63, 64, 65];
const position = fc.oneof({ weight: 5, arbitrary: fc.constantFrom(...EDGES) }, fc.nat(300));
const layout = fc
  .tuple(
    fc.uniqueArray(position, { minLength: 1, maxLength: 14 }),
    fc.constantFrom(31, 32, 64, 300),
  )
  .map(([bits, highest]) => bits.filter((bit) => bit <= highest));

function idOf(bits: bigint): string {
  const hex = bits.toString(16);
  const bytes = Buffer.from(hex.padStart(hex.length + (hex.length % 2), "0"), "hex");
  return bits === 0n ? "0" : bytes.reverse().toString("base64url");
}

test("flag sets behave as their bits do", () => {
  const picks = fc.array(fc.tuple(fc.nat(2 ** 14), fc.nat(2 ** 14)), {
    minLength: 12,
    maxLength: 12,
  });
  fc.assert(
    fc.property(layout, picks, position, (bits, pairs, stranger) => {
      const lines = bits.map((bit) => `\n/** @bit ${bit} */ F${bit}`);
      const { E } = run(generate(`/** @flags */ enum E { ${lines} }`).code).exports;
      const isWide = bits.some((bit) => bit > 31);
      const maskOf = (pick: number) =>
        bits.reduce(
          (all, bit, index) => ((pick >> index) & 1 ? all | (1n << BigInt(bit)) : all),
          0n,
        );
      const known = maskOf(-1);
      const agrees = (set, model: bigint) => {
        const names = bits.filter((bit) => (model >> BigInt(bit)) & 1n).map((bit) => `F${bit}`);
        expect([set.value, set.names, set.size, set.isEmpty, set.toId(), set.toJSON()]).toEqual([
          isWide ? model : Number(model),
          names,
          names.length,
          model === 0n,
          idOf(model),
          isWide ? `${model}` : Number(model),
        ]);
      };
      for (const [first, second] of pairs) {
        // Small sets are the likelier to be subsets, single or empty.
        const [x, y] = [maskOf(first), maskOf(second % 2 ? second : 1 << (second % 15))];
        const [a, b] = [E.fromValue(x), E.fromId(idOf(y))];
        agrees(a.with(b), x | y);
        agrees(a.without(b), x & ~y);
        agrees(a.toggle(b), x ^ y);
        agrees(a.intersect(b), x & y);
        agrees(a.complement(), known & ~x);
        expect([a.has(b), b.has(a), a.hasAny(b), b.hasAny(a), a.equals(b)]).toEqual([
          (x & y) === y,
          (x & y) === x,
          (x & y) !== 0n,
          (x & y) !== 0n,
          x === y,
        ]);
        const copies = [
          E.of(...a),
          E.parse(`${a}`),
          E.fromJSON(JSON.parse(JSON.stringify(a))),
          E.fromJSON(structuredClone(a)),
        ];
        expect(copies.map((copy) => copy.equals(a))).toEqual([true, true, true, true]);
        if (x < 1n << 32n) expect(E.fromValue(Number(x) | 0).equals(a)).toBe(true);
        if (isWide && x < 1n << 64n) expect(E.fromValue(BigInt.asIntN(64, x)).equals(a)).toBe(true);
        const more = x | (1n << BigInt(stranger));
        expect(E.isDefined(more)).toBe(bits.includes(stranger));
        if (!bits.includes(stranger)) expect(() => E.fromValue(more)).toThrow(`bit ${stranger} in`);
      }
    }),
    { seed: 4, numRuns: 60 },
  );
});

test.each([9, 31, 90, 5000])("caches give right sets, with bit %i as the highest", (top) => {
  const bits = [...Array(9).keys(), top >> 1, top - 1, top].filter(
    (bit, index, all) => all.indexOf(bit) === index,
  );
  const lines = bits.map((bit) => `\n/** @bit ${bit} */ F${bit}`);
  const { E } = run(generate(`/** @flags */ enum E { ${lines}, Low = F0 | F1 }`).code).exports;
  const masks = [...E.values, E.Low, E.none, E.all, E.F0.with(E[`F${top}`])];
  // More sets than a cache has slots, each asked often enough to be spelled out.
  const sets = E.values.reduce(
    (all, flag) => all.flatMap((set) => [set, set.with(flag)]),
    [E.none],
  );
  const wrong = [...sets.slice(0, 1200), ...sets.slice(0, 8)].filter((set) =>
    masks.some((mask) => {
      const [x, y] = [BigInt(set.value), BigInt(mask.value)];
      const isRight = () =>
        BigInt(set.with(mask).value) === (x | y) &&
        BigInt(set.without(mask).value) === (x & ~y) &&
        (set.with(mask) === E.Low) === ((x | y) === 3n) &&
        set.has(mask) === ((x & y) === y) &&
        set.hasAny(mask) === ((x & y) !== 0n);
      return !isRight() || !isRight() || !Object.isFrozen(set.with(mask));
    }),
  );
  expect(wrong).toEqual([]);
  expect(Object.keys(sets[5])).toEqual(
    top > 31 ? ["name", "bit", "mask"] : ["name", "value", "bit"],
  );
});
