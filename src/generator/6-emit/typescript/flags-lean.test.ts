import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { generate } from "../../../node/index.ts";
import { errorsIn, run } from "../../testing/oracle.ts";

/** A use of each part. `a` and `b` are members. */
const USES = {
  nothing: "[`${a}`, `${b}`, JSON.stringify([a, b]), a.name, b.value, E.values.join()]",
  bit: "[a.bit, b.bit]",
  isEmpty: "a.isEmpty",
  size: "b.size",
  names: "b.names",
  iterator: "[...b].join()",
  has: "[a.has(b), b.has(a), b.has(a, E.C)]",
  hasAny: "[a.hasAny(b), a.hasAny(E.C), a.hasAny(E.C, b)]",
  with: "[a.with(E.B) === b, `${a.with(E.C)}`, a.with(E.C).name, a.with() === a]",
  without: "[b.without(E.B) === a, `${a.without(a)}`]",
  toggle: "b.toggle(a, E.C).value",
  intersect: "b.intersect(a) === a",
  complement: "b.complement() === E.C",
  equals: "[a.equals(b), b.equals(b)]",
  toId: "b.toId()",
  none: "`${E.none}`",
  all: "E.all.value",
  of: "E.of(a, E.B) === b",
  fromValue: "[E.fromValue(3) === b, `${E.fromValue(-1)}`]",
  tryFromValue: "`${E.tryFromValue(9)}`",
  isDefined: "[E.isDefined(3), E.isDefined(9)]",
  parse: 'E.parse("first | B") === b',
  tryParse: 'E.tryParse("Second") === E.B',
  fromJSON: "[E.fromJSON(b.toJSON()) === b, E.fromJSON(structuredClone(a)) === a]",
  fromId: 'E.fromId("Aw") === b',
  is: "E.is(a)",
};

const members = (top) =>
  `\n/** @alias first */ A = 1, B = 2, Second = B,\n/** @bit ${top} */ C, AB = A | B`;

test.each([
  ["narrow", `/** @flags */ export enum E { ${members(2)}, All = ~0 }`],
  ["named in JSON", `/** @flags @json name */ export enum E { None, ${members(31)} }`],
  ["wide", `/** @flags */ export enum E { ${members(70)}, All = ~0 }`],
  ["very wide and open", `/** @flags @open */ export enum E { ${members(300)} }`],
])("each part of a %s set compiles alone, and does what it does in full", (kind, source) => {
  const uses = Object.values(USES).map((use) =>
    source.includes("~0") ? use : use.replace("-1", /open/.test(kind) ? "9" : "1"),
  );
  const using = (use) => `\nconst [a, b] = [E.A, E.AB];\nconsole.log(a.name, b.name, ${use});`;
  const together = (codes) =>
    codes.map((code, index) => `export namespace N${index} {\n${code}\n}`).join("\n");
  const lean = together(
    uses.map((use) => generate(source, { lean: true, usedBy: use }).code + using(use)),
  );
  const declared = "declare function structuredClone(value: unknown): unknown;\n";
  expect(errorsIn(declared + lean, { noUnusedLocals: true, noUnusedParameters: true })).toEqual([]);
  const full = generate(source).code + uses.map((use) => `{${using(use)}}`).join("");
  expect(run(lean).printed).toEqual(run(full).printed);
});

test("a lean set has what every class has, and nothing else", () => {
  const { code } = generate("export enum E { A = 1 << 0, B = 1 << 1 }", { lean: true });
  const { E } = run(code).exports;
  expect(Object.keys(E)).toEqual(["A", "B", "values"]);
  expect(Object.getOwnPropertyNames(E.prototype)).toEqual(["constructor", "toString", "toJSON"]);
  expect([{ ...E.B }, Object.isFrozen(E.B)]).toEqual([{ name: "B", value: 2 }, true]);
  expect(code).not.toMatch(/#|__PURE__/);
});

test("tags, tables and statics bring the parts that they call", () => {
  const tagged = ["keys", "schema", "drizzle", "typeorm", "pure"].map(
    (part, index) => `/** @include ${part} */ export enum T${index} { A = 1 << 0, B = 1 << 1 }`,
  );
  const source = `${tagged.join("\n")}
    export enum E { A = 1 << 0, B = 1 << 1, C = 1 << 2, D = 1 << 3, AB = A | B, Every = AB | C | D }
    export namespace E { export const BOTH: E = E.A | E.B; }
    /** @lookup */
    const LETTERS = { [E.A]: "a", [E.B]: "b", [E.C]: "c", [E.D]: "d", [E.AB]: "x", [E.Every]: "y" };
    /** @flags */ export enum Empty {}`;
  const { code } = generate(source, { lean: true });
  expect(errorsIn(code)).toEqual([]);
  const { E, T0, T1 } = run(code).exports;
  expect([E.BOTH === E.AB, E.fromLetter("y") === E.Every, E.Every.value]).toEqual([true, true, 15]);
  expect([T0.fromKey(T0.B.toKey()), T1.assert(3).toString()]).toEqual([T0.B, "A | B"]);
});

test("the samples of flag sets print the same when lean", () => {
  const folder = new URL("../../5-analyse/samples/", import.meta.url);
  const sources = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".ts"))
    .map((path) => readFileSync(new URL(path, folder), "utf8"))
    .filter((source) => /@flags|1n? << /.test(source));
  expect(sources.length).toBeGreaterThan(10);
  for (const source of sources) {
    const { code } = generate(source, { lean: true });
    expect(errorsIn(code, { noUnusedLocals: !source.includes("without: noUnusedLocals") })).toEqual(
      [],
    );
    expect(run(code).printed, code).toEqual(run(source).printed);
  }
});
