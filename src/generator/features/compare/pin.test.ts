/** The generated classes are the judge here: the old one writes, and the new one reads. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { generate } from "../../../node/index.ts";
import { applyEdits } from "../../base/syntax/apply-edits.ts";
import { run } from "../../testing/oracle.ts";
import { compared } from "./testing/compared.ts";

const SEARCH = { seed: 6, numRuns: Number(process.env.PIN_RUNS ?? 15) };
const NAMES = [..."ABCDEF"];
const names = fc.shuffledSubarray(NAMES, { minLength: 2 });
const slots = fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6], { minLength: 6 });
const bare = fc.array(fc.boolean(), { minLength: 6, maxLength: 6 });

const KINDS = {
  numbers: fc.tuple(names, bare).map(([all, isBare]) => {
    const lines = all.map((name, at) => (isBare[at] ? name : `${name} = ${at * 2}`));
    return `export enum E { ${lines}, Last = ${all.at(-1)} + 1 }`;
  }),
  strings: fc.tuple(names, slots).map(([all, slot]) => {
    return `export enum E { ${all.map((name, at) => `${name} = "${"ABCDEFG"[slot[at]]}"`)} }`;
  }),
  flags: fc.tuple(names, slots, bare).map(([all, slot, isBare]) => {
    const bits = [0, 1, 2, 30, 31, 32, 70];
    const lines = all.map((name, at) => (isBare[at] ? name : `${name} = 2 ** ${bits[slot[at]]}`));
    return `/** @flags */\nexport enum E { None, ${lines}, Both = ${all[0]} | ${all[1]} }`;
  }),
};

const classOf = (source) => run(generate(source).code!).exports.E;
const namesOf = (E) => E.values.map(({ name }) => name);
const readAs = (E, { value }) => E.tryFromValue(value)?.toString();

test.each(Object.entries(KINDS))(
  "%s: the report is true, and after the fix no stored value changes its meaning",
  (_, version) => {
    let fixes = 0;
    const property = fc.property(version, version, (old, now) => {
      const { findings, pin, errors } = compared(old, now);
      expect(errors).toEqual({ old: [], new: [] });
      const [Old, New] = [classOf(old), classOf(now)];
      const Pinned = classOf(applyEdits(now, pin?.edits ?? []));
      if (pin) fixes++;
      expect(namesOf(Pinned).sort()).toEqual(namesOf(New).sort());

      for (const stored of Old.values) {
        // A member that is gone may have been renamed: then a new name has its very value.
        const heir = readAs(New, stored);
        const renamed = heir !== undefined && !namesOf(Old).includes(heir) ? heir : undefined;
        const meaning = namesOf(New).includes(stored.name) ? stored.name : renamed;
        expect(readAs(Pinned, stored), `${stored}`).toBe(meaning);

        const about = findings.filter(({ message }) => message.startsWith(`E.${stored.name} `));
        const breaksValue = about.some(({ breaks }) => breaks.includes("value"));
        expect(breaksValue).toBe(heir === undefined || heir !== meaning);
        expect(about.some(({ misreads }) => misreads)).toBe(heir !== undefined && heir !== meaning);
      }
      if (New.Both) expect(Pinned.Both.names.toSorted()).toEqual(New.Both.names.toSorted());
    });
    fc.assert(property, SEARCH);
    expect(fixes).toBeGreaterThan(SEARCH.numRuns / 2);
  },
  300_000,
);
