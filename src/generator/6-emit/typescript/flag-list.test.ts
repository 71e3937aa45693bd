import fc from "fast-check";
import { expect, test } from "vitest";
import { generate } from "../../../node/index.ts";
import { generated, run } from "../../testing/oracle.ts";

const { Access, Plain, Folded } = generated(`
  /** @flags */ export enum Access { Read, "in|out", "a | b", /** @display Copy, paste */ Edit }
  /** @flags */ export enum Plain { Read, Write }
  /** @ignoreCase */ export enum Folded { A }
  /** @lookup */ const code = { [Folded.A]: "a" };`).exports;

test("a spelling that holds a separator is read whole, in any list", () => {
  expect(Access.parse(Access.all.toString())).toBe(Access.all);
  expect(Access.parse(" IN|OUT ,copy, paste", { ignoreCase: true }).names).toEqual([
    "in|out",
    "Edit",
  ]);
  expect(() => Access.parse("in|out | in")).toThrow('Unknown Access flag "in"');
});

test("parse reads what toString wrote, whatever the names hold", () => {
  const filler = fc.string({ unit: fc.constantFrom("|", ",", " ", " | ", "x"), maxLength: 3 });
  // A letter of its own keeps each name from being a list of the others.
  const names = fc
    .tuple(..."ABC".split("").map((letter) => fc.tuple(filler, fc.constant(letter), filler)))
    .map((all) => all.map((pieces) => JSON.stringify(pieces.join(""))));
  fc.assert(
    fc.property(names, (members) => {
      const { E } = run(generate(`/** @flags */ export enum E { ${members} }`).code).exports;
      for (let value = 0; value < 8; value++)
        expect(E.parse(E.fromValue(value).toString()).value).toBe(value);
    }),
    { numRuns: 40, seed: 1 },
  );
});

test.each([null, undefined, 99, {}])("untyped code can pass %j for text", (input) => {
  for (const type of [Access, Plain, Folded]) {
    expect(type.tryParse(input)).toBeUndefined();
    expect(() => type.parse(input)).toThrow(RangeError);
  }
  expect([Folded.tryFromName(input), Folded.tryFromCode(input)]).toEqual([undefined, undefined]);
});
