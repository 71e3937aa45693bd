import { expect, test } from "vitest";
import { generate } from "../../../node/index.ts";
import { errorsIn } from "../../testing/oracle.ts";
import { applyEdits } from "../syntax/apply-edits.ts";
import { DIAGNOSTICS, type DiagnosticCode } from "./catalogue.ts";

const BASE = "/** @collection All */\nexport abstract class B { abstract id: number }\n";
const TWO = "export enum E { A, B }\n";

/** A definition, and the text that its diagnostic points at. */
const CASES: Record<DiagnosticCode, [source: string, place: string][]> = {
  "no-enum": [
    ["", ""],
    ["const a = 1;", ""],
  ],
  "too-deep": [[`${TWO}export const x = E.A${" + 1".repeat(30_000)};`, ""]],
  "bad-filename": [
    [`// @filename: a.ts\n${TWO}// @filename: ./a.ts\n`, "// @filename: ./a.ts"],
    [`// @filename: ../a.ts\n${TWO}`, "// @filename: ../a.ts"],
  ],
  "too-many-members": [
    [`enum E { ${Array.from({ length: 20_001 }, (_, index) => `M${index}`)} }`, "E"],
  ],
  "unknown-value": [
    ['enum E { A = "abc".length }', '"abc".length'],
    ["declare enum E { A, B }", "A"],
  ],
  "unsupported-value": [["enum E { A = 0 / 0 }", "A = 0 / 0"]],
  "declaration-stays": [
    ["enum E { A = 1 / 0 }", "A = 1 / 0"],
    ['enum E { A = <any>"a" }', 'A = <any>"a"'],
  ],
  "not-folded": [
    [
      `${TWO}export let e = E.A;\ne++;\nconst g = (only: E.A) => only;\nexport function f(e: E) { switch (e) { case E.A: return g(e); default: return 1; } }`,
      "e",
    ],
  ],
  "reserved-name": [["enum E { prototype }", "prototype"]],
  "duplicate-value": [
    ["enum E { A = 1, B = 1 }", "B = 1"],
    ["enum E { A = 1, B = 0, C }", "C"],
  ],
  "not-a-flag": [
    ["/** @flags */ enum E { A = 'a' }", "A = 'a'"],
    ["/** @flags */ enum E { A = 1.5 }", "A = 1.5"],
  ],
  "bit-too-high": [
    ["/** @flags */ enum E { /** @bit 65536 */ A }", "@bit 65536"],
    ["enum E { A = 1 << 1e9 }", "A = 1 << 1e9"],
  ],
  "stray-bits": [
    ["/** @flags */ enum E { A = 1, B = 2, C = 13 }", "C = 13"],
    ["/** @flags */ const E = { A: 1n, B: 7n } as const;", "B"],
  ],
  "shared-bit": [
    ["enum E { A = 1 << 1, B = 1 << 1 }", "B = 1 << 1"],
    ["/** @flags */ enum E { A = 1, /** @bit 0 */ B }", "B"],
  ],
  "wrapped-shift": [
    ["enum E { A = 1 << 0, B = 1 << 31, C = 1 << 32 }", "B = 1 << 31"],
    ["enum E { A = 1 << 2000 }", "A = 1 << 2000"],
  ],
  "renumbered-flags": [["/** @flags */ enum E { A, B, C }", "A"]],
  "ambiguous-text": [["enum E { A, /** @alias A */ B }", "B"]],
  "name-taken": [
    ["enum E { values }", "values"],
    [`${TWO}export function name(e: E) { return e; }`, "name"],
  ],
  "unknown-tag": [
    ["/** @ignorecase */ enum E { A }", "@ignorecase"],
    ["enum E { /** @dispaly x */ A }", "@dispaly"],
  ],
  "misplaced-tag": [
    ["/** @display x */ enum E { A }", "@display"],
    [`${TWO}/** @lookup */ const x = 1;`, "@lookup"],
  ],
  "bad-tag": [
    ["/** @omit prase */ enum E { A }", "@omit prase"],
    ["enum E { /** @display */ A }", "@display"],
  ],
  "part-needed": [["/** @omit names */ enum E { A = 'a' }\nObject.keys(E);", "E"]],
  "ambient-enum": [["declare namespace n { enum E { A = 1 } }", "E"]],
  "missing-in-table": [
    [`${TWO}const t: Record<E, string> = { [E.A]: "a" };`, "t"],
    [`${TWO}const t = new Map([[E.B, 1]]);`, "t"],
  ],
  "missing-in-switch": [[`${TWO}function f(e: E) { switch (e) { case E.A: return 1; } }`, "e"]],
  "duplicate-lookup": [[`${TWO}/** @lookup */ const t = { [E.A]: 1, [E.B]: 1 };`, "[E.B]: 1"]],
  "bad-lookup": [[`${TWO}/** @lookup */ const t = { [E.A]: [1], [E.B]: [2] };`, "@lookup"]],
  "plain-style": [[`${TWO}export let e = E.A;\ne++;`, "e++"]],
  "mend-by-hand": [[`/** @style class */ ${TWO}export let e = E.A;\ne++;`, "e++"]],
  "checked-conversion": [[`${TWO}export const f = (n: number) => n as E;`, "n as E"]],
  "prints-differently": [[`${TWO}const o = { e: E.A };\nconsole.log(o);`, "o"]],
  "bad-value-object": [["/** @valueObject */ type Id = Date;", "Id"]],
  "bad-property": [["/** @valueObject */ interface Span { from: Date }", "Date"]],
  "bad-validator": [
    [
      "/** @valueObject */ type Id = string;\nconst validateId = (id: Id) => id > '';",
      "validateId",
    ],
  ],
  "checked-value": [["/** @valueObject */ type Id = string;\nconst id: Id = 'a';", "'a'"]],
  "value-object-use": [
    ["/** @valueObject */ type Id = string;\nconst f = (a: Id[], b: Id) => a.includes(b);", "b"],
  ],
  "value-object-error": [
    ["/** @valueObject */ interface P { x: number }\nconst f = (p: P) => p.x++;", "x"],
  ],
  "reverse-keys": [[`${TWO}export const all = Object.values(E);`, "E"]],
  "file-only": [[BASE, "@collection All"]],
  "no-subclass": [[BASE, "@collection All"]],
  "hidden-subclass": [[`${BASE}class X extends B { id = 1 }`, "X"]],
  "unusable-subclass": [[`${BASE}export class X<T> extends B { id = 1 }`, "X"]],
  "duplicate-subclass": [
    [`${BASE}export class X extends B { id = 1 }\nexport class Y extends X {}`, "Y"],
  ],
  "constructor-arguments": [
    [`${BASE}export class X extends B { constructor(public id: number) { super() } }`, "X"],
  ],
  // These need files on a disk: see cli/generate/collections.test.ts.
  "search-failed": [],
  "collection-cycle": [],
  "left-as-written": [],
  // These need a project: see cli/migrate.
  "public-enum": [],
  "borrowed-value": [],
  "trusted-lookup": [],
  "missing-types": [],
  "lost-inlining": [],
  // These need another target: see 6-emit/csharp/notices.test.ts.
  "not-in-csharp": [],
  "unfinished-csharp": [],
  "csharp-name": [],
  // See 7-write/behaviour/refusals.test.ts.
  "untranslated-csharp": [],
  "csharp-letter-case": [],
  // See 6-emit/jvm/gaps.test.ts.
  "not-in-jvm": [],
  "jvm-name": [],
  "too-large-for-jvm": [],
};

const cases = Object.entries(CASES).flatMap(([code, list]) => list.map((each) => [code, ...each]));

test.each(cases)("%s points at its cause, and its fixes mend it (%#)", (code, source, place) => {
  const result = generate(source);
  const found = result.diagnostics.find((each) => each.code === code);
  expect(found, JSON.stringify(result.diagnostics)).toBeDefined();
  expect(source.slice(found.start, found.end)).toBe(place);
  expect(found.message).not.toMatch(/undefined|\{\w+\}/);
  expect(result.code === undefined).toBe(DIAGNOSTICS[code].severity === "error");
  for (const fix of found.fixes) {
    const mended = applyEdits(source, fix.edits);
    expect(generate(mended).diagnostics.map((each) => each.code)).not.toContain(code);
    expect(errorsIn(mended, {})).toEqual([]);
  }
});

test("every diagnostic has a case", () => {
  // Only sources in other languages give these, and their cases are in `src/refactorings`.
  const ofCSharp = ["attribute-dropped", "part-to-register", "unreadable-source"];
  const ofJvm = ["helper-forwards", "branch-dropped", "nothing-to-fold"];
  expect([...Object.keys(CASES), ...ofCSharp, ...ofJvm].sort()).toEqual(
    Object.keys(DIAGNOSTICS).sort(),
  );
});

test.each([
  ["enum E { A,\n  B = }", "TS1109", 2],
  ["enum E { A,\n A }", "TS2300", 1],
  ["enum E { A = B,\n B = 1 }", "TS2651", 1],
  ["enum E { A = 'a',\n B }", "TS1061", 2],
  ["enum E { 1 = 2 }", "TS2452", 1],
])("the compiler's error in %j stops generation", (source, code, line) => {
  expect(generate(source)).toMatchObject({
    code: undefined,
    diagnostics: expect.arrayContaining([expect.objectContaining({ code, line })]),
  });
});

test("an import that is not there does not", () => {
  expect(generate(`import { x } from "gone";\n${TWO}x(E.A);`).code).toContain("x(E.A);");
});

test("a map that is filled in later is missing nothing", () => {
  expect(generate(`${TWO}const m = new Map([[E.A, 1]]);\nm.set(E.B, 2);`).diagnostics).toEqual([]);
});
