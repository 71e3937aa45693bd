/** Each source has a way for a plain value to get in, or for a member to get out, or else has none. */
import { expect, test } from "vitest";
import { generate } from "../../node/index.ts";
import { BORDERS, HARMLESS } from "../testing/borders.ts";
import { agreeing, generated, run } from "../testing/oracle.ts";

const ENUM = 'export enum E { A = "a", B = "b" }\nconst raw = "b";\nconst member: E = E.B;\n';

test.each(Object.entries(BORDERS))("%s keeps the values plain", (_, statement) => {
  const { enums, codes } = agreeing(ENUM + statement, {});
  expect([enums[0].style, codes]).toEqual(["plain", ["plain-style"]]);
});

test.each(Object.entries(HARMLESS))("%s leaves it a class", (_, statement) => {
  expect(agreeing(ENUM + statement, {}).enums[0].style).toBe("class");
});

test.each([
  ["a function that is only declared", "declare function load(): { e: E };"],
  ["a global that is only declared", "declare global { interface Session { e: E } }"],
  ["a hook of a missing package", 'import { useState } from "react";\nuseState<E>(E.A);'],
  ["a type of a missing package", 'import type { Repo } from "orm";\nlet all: Repo<{ e: E }>;'],
  [
    "a base of a missing package",
    'import { Model } from "orm";\nclass Row extends Model { e = E.A; }',
  ],
  ["a decorated method", "declare const get: any;\nclass Api { @get run(e: E) { return e; } }"],
])("%s is out of sight", (_, code) => {
  const { enums, diagnostics } = generate(`export enum E { A = "a", B = "b" }\n${code}`);
  expect(enums[0].style).toBe("plain");
  expect(diagnostics.find(({ code }) => code === "plain-style").fixes[0].title).toContain(
    "@style class",
  );
});

test.each([
  ["const status: number = 503;", "plain"],
  ["const status: number = JSON.parse('503');", "plain"],
  ["const status: number = 200;", "class"],
])("after %s, code that is ready for unknown values gives %s", (declaration, style) => {
  const source = `enum Http { Ok = 200, Gone = 410 }
    function text(code: Http) { switch (code) { case Http.Ok: return "ok"; default: return "other"; } }
    ${declaration}
    console.log(text(status));`;
  expect(agreeing(source, {}).enums[0].style).toBe(style);
});

test("a number with a bit that no flag has keeps a flag set plain", () => {
  const source = `enum P { R = 1 << 0, W = 1 << 1 }
    const can = (held: P, need: P) => (held & need) === need;
    for (const stored of [2, 7]) console.log(can(stored, P.W));`;
  expect(agreeing(source, {}).enums[0].style).toBe("plain");
});

test.each([
  [
    "a recursive mapped type",
    "type Deep<T> = { [K in keyof T]?: Deep<T[K]> };\nconst p: Deep<{ e: E }> = { e: E.A };\nconst e: E = p.e ?? E.B;\nconsole.log(e);",
  ],
  [
    "a conditional type",
    'type Texts<T> = { [K in keyof T]: T[K] extends string ? K : never }[keyof T];\nconst key: Texts<{ e: E; n: number }> = "e";\nconsole.log(key);',
  ],
])("output that would not compile for %s steps down", (_, code) => {
  const { enums, diagnostics } = agreeing(`enum E { A = "a", B = "b" }\n${code}`, {});
  expect([enums[0].style, diagnostics[0].message]).toEqual([
    "plain",
    expect.stringContaining("would not compile"),
  ]);
});

test.each([
  [
    "rows of different types",
    'const T = { [E.A]: 1, [E.B]: "x" };\nconsole.log(T[E.A] + 1, T[E.B].length);',
  ],
  [
    "new on a row",
    "class X { n = 1 }\nconst T: Record<E, new () => X> = { [E.A]: X, [E.B]: X };\nconst pick = () => E.B;\nconsole.log(new T[pick()]().n);",
  ],
  ["Boolean of a member", "console.log(Boolean(E.A));"],
  [
    "an alias",
    "namespace N { export enum F { X, Y } }\nimport F = N.F;\nconst f: F = F.Y;\nconsole.log(f);",
  ],
  [
    "a namespace with types",
    "namespace E { export type Two = [E, E]; export const first = () => E.A; }\nconsole.log(E.first());",
  ],
  ["an enum called Object", "enum Object { X, Y }\nconsole.log(Object.Y);"],
])("%s is no reason against a class", (_, code) => {
  const { enums } = agreeing(`enum E { A, B }\n${code}`, {});
  expect(enums.filter(({ style }) => style !== "class")).toEqual([]);
});

test("a promise of a folded switch settles as early as it did", async () => {
  const source = `enum E { A, B }
    async function start(e: E) { switch (e) { case E.A: return "a"; default: return "b"; } }
    void start(E.A).then(console.log);
    void start(E.B).then(console.log);
    void Promise.resolve("later").then(console.log);`;
  const [before, after] = [run(source), generated(source, {})];
  await new Promise((done) => setTimeout(done));
  expect([after.enums[0].style, after.printed]).toEqual(["class", before.printed]);
});

test("every finding and change has a file, a span and a code", () => {
  const source = "enum E { A, B = 0 }\nconst T = { [E.A]: 1 };\nconsole.log(T[E.A], `${E.B}`);";
  const { changes, diagnostics } = generate(source, { fileName: "shop/kinds.ts" });
  expect(changes.map(({ file, code }) => `${file} ${code}`)).toEqual(
    ["table-folded", "table-read", "to-value"].map((code) => `kinds.ts ${code}`),
  );
  expect(diagnostics).toMatchObject([{ file: "kinds.ts", code: "duplicate-value", line: 1 }]);
});
