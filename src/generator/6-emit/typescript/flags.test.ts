import { reactive } from "@vue/reactivity";
import { describe, expect, test } from "vitest";
import { generate } from "../../../node/index.ts";
import { errorsIn, generated, run } from "../../testing/oracle.ts";

const valuesOf = (type, names: string) => names.split(" ").map((name) => type[name].value);

describe.each([
  ["narrow", "1 << 4"],
  ["wide", "2 ** 70"],
])("a %s flag set", (_width, exec) => {
  const { exports, code } = generated(`/** @flags */
    export enum P {
      None = 0,
      /** @display Read, and only that
       * @alias r */
      Read = 1 << 0,
      /** @description May change it. */
      Write = 1 << 1,
      Exec = ${exec},
      Edit = Read | Write,
      Change = Write,
      All = ~0,
    }`);
  const { P } = exports;

  test("lists single flags only", () => {
    expect(P.values).toEqual([P.Read, P.Write, P.Exec]);
    expect([P.Read.names, P.None.names, P.Edit.names]).toEqual([["Read"], [], ["Read", "Write"]]);
    expect([P.none, P.all, P.Change]).toEqual([P.None, P.All, P.Write]);
    expect([`${P.None}`, `${P.Edit}`, P.All.size]).toEqual(["None", "Read | Write", 3]);
  });

  test("gives the named object for a set that has a name", () => {
    expect(P.Read.with(P.Write)).toBe(P.Edit);
    expect(P.Edit.complement()).toBe(P.Exec);
    expect(P.fromValue(-1)).toBe(P.All);
    expect(P.of()).toBe(P.None);
    expect(P.of(P.Read, P.Exec)).toMatchObject({ name: undefined, displayName: undefined });
    expect(P.Write).toMatchObject({ bit: 1, displayName: "Write", description: "May change it." });
  });

  test("tests several flags at once", () => {
    expect([P.Edit.has(P.Read, P.Write), P.Edit.has(P.Read, P.Exec)]).toEqual([true, false]);
    expect([P.Read.hasAny(P.Exec, P.Read), P.Read.hasAny(P.Exec, P.Write)]).toEqual([true, false]);
  });

  test("parses lists in any spelling", () => {
    for (const text of ["Read | Write", "r,P.Change", " Edit ", "3", "Read|2"])
      expect(P.parse(text)).toBe(P.Edit);
    expect(P.parse("read, WRITE", { ignoreCase: true })).toBe(P.Edit);
    expect(P.parse("Read, and only that")).toBe(P.Read);
    for (const text of ["", "Read,", "read", "toString", "4", "1.0"])
      expect(P.tryParse(text)).toBeUndefined();
    expect(P.tryParse("3", { by: ["name"] })).toBeUndefined();
    expect(() => P.parse("Read | Wirte")).toThrow(
      new RangeError('Unknown P flag "Wirte". Expected one of: Read, Write, Exec'),
    );
  });

  test("refuses unknown bits by name, and what is no whole number", () => {
    expect(() => P.fromValue(0b101101)).toThrow(new RangeError("Unknown P bit 2, 3, 5 in 45"));
    expect(() => P.fromId("AAAAAAAB")).toThrow("bit 40");
    for (const wrong of [1.5, NaN, 2 ** 53, null, undefined, "", "0x1", true, [1], { value: 1 }]) {
      expect(() => P.fromJSON(wrong)).toThrow(RangeError);
      expect([P.tryFromValue(wrong), P.isDefined(wrong)]).toEqual([undefined, false]);
    }
    for (const id of ["", "AQ==", "AQA", "AR", "A", "00", "A Q"])
      expect(() => P.fromId(id)).toThrow(RangeError);
  });

  test("is frozen, differs in tests, and survives cloning and reactive stores", () => {
    const set = P.of(P.Read, P.Exec);
    expect(set).toEqual(P.Exec.with(P.Read));
    expect(set).not.toEqual(P.Exec.with(P.Write));
    expect([set, P.values].every(Object.isFrozen)).toBe(true);
    for (const each of [set, P.Exec, P.None])
      expect(P.fromJSON(structuredClone(each))).toEqual(each);
    expect(reactive({ set }).set.has(P.Exec)).toBe(true);
  });

  test("cannot be forged", () => {
    const uses = `
      // @ts-expect-error
      export const forged: P = null! as Pick<P, keyof P>;
      // @ts-expect-error
      P.Read.has(1);`;
    expect(errorsIn(code + uses)).toEqual([]);
  });
});

test.each([
  ["enum E { A = 1 << 0, B = 1 << 2 }", true],
  ["enum E { None, A = 1 << 0, B = (1 << 1), C = A | E.B, D = ~0, F = D & ~A }", true],
  ["const E = { A: 1n << 0n, B: 1n << 80n } as const; type E = (typeof E)[keyof typeof E];", true],
  ["/** @flags */ const E = { A: 1, B: 2 } as const;", true],
  ["/** @flags Some prose. */ enum E { A = 1, B = 2 }", true],
  ["/** @flags off */ enum E { KB = 1 << 10, MB = 1 << 20 }", false],
  ["enum E { A = 1, B = 2, C = 4 }", false],
  ["enum E { A = 1 << 0, B }", false],
  ["enum E { A = 1 << 0, B = (1 << 1) | (1 << 2) }", false],
  ["enum E { A = 0 }", false],
])("%s is flags: %s", (source, isFlags) => {
  expect("none" in generated(source).exports.E).toBe(isFlags);
});

test("bare members take the bits that no other line has", () => {
  const { exports, codes } = generated(
    "/** @flags */ enum E { None, A, B, C = 1 << 1, /** @bit 3 */ D, F, AF = A | F }",
  );
  expect(valuesOf(exports.E, "None A B C D F AF")).toEqual([0, 1, 4, 2, 8, 16, 17]);
  expect(codes).toEqual(["renumbered-flags"]);
});

test("shifts do not wrap", () => {
  const { exports, diagnostics } = generated("enum E { A = 1 << 0, B = 1 << 31, C = 1 << 32 }");
  const { E } = exports;
  expect(valuesOf(E, "A B C")).toEqual([1n, 1n << 31n, 1n << 32n]);
  expect(E.fromValue(1 << 31)).toBe(E.B);
  expect(diagnostics).toMatchObject([{ message: expect.stringContaining("-2147483648 for B") }]);
  const narrow = generated("enum E { A = 1 << 0, B = 1 << 31 }").exports.E;
  expect(narrow.fromValue((1 << 31) | 1).value).toBe(0x80000001);
});

test("a negative bigint is read as 64 bits", () => {
  const { E } = generated("/** @flags */ enum E { A, /** @bit 63 */ B }").exports;
  expect(E.fromValue(-(1n << 63n))).toBe(E.B);
});

test("the largest integer stands for all flags", () => {
  const { E } = generated("/** @flags */ enum E { A = 1, B = 2, All = 0x7fffffff }").exports;
  expect([E.All.value, E.fromValue(0x7fffffff)]).toEqual([3, E.All]);
});

test("@open keeps unknown bits, as far as the value's type can", () => {
  const { N, W } = generated(`
    /** @open */ export enum N { A = 1 << 0 }
    /** @flags @open */ export enum W { A, /** @bit 40 */ B }`).exports;
  const set = N.fromJSON(43);
  expect([`${set}`, set.names, set.without(N.A).toJSON(), N.isDefined(43)]).toEqual([
    "A | 42",
    ["A"],
    42,
    false,
  ]);
  expect(N.parse(`${set}`)).toEqual(set);
  expect(() => N.fromValue(2 ** 40)).toThrow("cannot keep bit 40");
  expect(W.fromId("AQAAAAAAAAAAAAAAEA").with(W.B).without(W.B).toId()).toBe("AQAAAAAAAAAAAAAAEA");
});

test("ids are frozen", () => {
  const { E } = generated("/** @flags */ enum E { A, /** @bit 8 */ B, /** @bit 100 */ C }").exports;
  const sets = [E.none, E.A, E.B, E.A.with(E.C)];
  const ids = ["0", "AQ", "AAE", "AQAAAAAAAAAAAAAAEA"];
  expect(sets.map((set) => set.toId())).toEqual(ids);
  expect(ids.map((id) => E.fromId(id))).toEqual(sets);
});

test("the highest bit and thousands of flags work", () => {
  const names = Array.from({ length: 3000 }, (_, index) => `F${index}`);
  const source = `/** @flags */ enum E { ${names}, /** @bit 65535 */ Top, Low = ${names.slice(0, 900).join("|")} }`;
  const { E } = run(generate(source).code).exports;
  expect([E.all.size, E.Low.size, E.all.has(E.Top), E.Low.has(E.Top)]).toEqual([
    3001,
    900,
    true,
    false,
  ]);
  expect(E.fromId(E.Top.toId())).toBe(E.Top);
});

test("members keep the names of generated statics", () => {
  const { E } = generated("/** @flags */ enum E { none, all, values, of, name }").exports;
  expect(E.$of(E.all, E.name).names).toEqual(["all", "name"]);
  expect([E.$none, E.$all.size, E.$values.length]).toEqual([E.none, 4, 4]);
});

test.each(["parse", "json", "is", "id", "parse, json, is, id"])("@omit %s compiles", (parts) => {
  const { E } = generated(`/** @omit ${parts} */ enum E { A = 1 << 0, B = A }`).exports;
  expect(["parse", "fromJSON", "is", "fromId"].filter((name) => !(name in E))).toHaveLength(
    parts.split(",").length,
  );
});

test("a flag set with no flags is empty", () => {
  const { E } = generated("/** @flags */ enum E {}").exports;
  expect(E.all).toBe(E.none);
});

test("tables and helpers fold into a flag set", () => {
  const { E } = generated(`
    export enum E { A = 1 << 0, B = 1 << 1, C = 1 << 2, AB = A | B }
    /** @lookup */
    const LETTERS = { [E.A]: "a", [E.B]: "b", [E.C]: "c", [E.AB]: "x" };
    export function size(set: E): string { return set === E.A ? "one" : "other"; }`).exports;
  expect([E.A.letter, E.all.letter, E.fromLetter("x"), E.A.$size()]).toEqual([
    "a",
    undefined,
    E.AB,
    "one",
  ]);
});

test.each([
  ["enum E { None = 0, A = 1 << 0, B = 1 << 1, Top = 1 << 31, All = ~0 }", [1, 2, 1 << 31], 3, 4],
  [
    "const E = { None: 0n, A: 1n << 0n, B: 1n << 1n, Top: 1n << 70n } as const;",
    [1n, 2n, 1n << 70n],
    3n,
    4n,
  ],
])("plain style keeps the raw values of %s", (source, values, both, unknown) => {
  const { E, EInfo } = generated(`/** @flags @style plain */ export ${source}`).exports;
  expect(EInfo).toMatchObject({ values, names: ["A", "B", "Top"], count: 3 });
  expect([EInfo.has(both, E.A), EInfo.has(E.A, both), EInfo.has(E.Top | E.A, E.Top)]).toEqual([
    true,
    false,
    true,
  ]);
  expect([both, unknown, "1"].map(EInfo.isDefined)).toEqual([true, false, false]);
  expect(
    ["a, B", "3", "4", "A|"].map((text) => EInfo.tryParse(text, { ignoreCase: true })),
  ).toEqual([both, both, undefined, undefined]);
  expect([EInfo.nameOf(E.B), EInfo.nameOf(both)]).toEqual(["B", undefined]);
});
