import { expect, test } from "vitest";
import { INVOICES } from "../testing/invoices.ts";
import { tryOut } from "../testing/try-out.ts";
import { starterCode } from "./starter-code.ts";

const PLAIN = "/** @style plain */";

test.each([
  ["a class", "enum E { A, B }", "B 1"],
  ["a default export", "enum E { A }\nexport default E;", "A 0"],
  ["an enum named like the loop's variable", "export enum member { A }", "A 0"],
  [
    "a namespace, an omitted part and members named like statics",
    'export namespace Api {\n/** @omit fromName */\nexport enum E { "first-name", values } }',
    "values 1",
  ],
  ["flags", "enum E { None = 0, A = 1 << 0, B = 1 << 1, Both = A | B }", "B 1"],
  [
    "wide flags named like statics",
    "/** @flags */ enum E { of, all,\n/** @bit 70 */ values }",
    "values 70",
  ],
  ["plain flags", `${PLAIN} enum E { A = 1 << 0, B = 1 << 1 }`, "B 2"],
  ["plain style", `${PLAIN} enum E { A = "a", values = "v" }`, "values v"],
  ["plain style under another name", `${PLAIN} enum E { A }\nexport { E as Other };`, "A 0"],
  ["plain style in a namespace", `export namespace Api {\n${PLAIN}\nexport enum E { A } }`, "A 0"],
  [
    "plain style whose Info is taken",
    `${PLAIN} export enum E { A }\nexport const EInfo = 1;`,
    "A 0",
  ],
])("the starter for %s compiles and lists the members", async (_, definition, last) => {
  const { status, printed } = await tryOut(definition, starterCode);
  expect([status, printed.at(-1)]).toEqual(["finished", last]);
});

test("it shows fields and calls methods, and names those that need arguments", async () => {
  const { printed, code } = await tryOut(
    `export enum E { A, B }
     const LABELS: Record<E, string> = { [E.A]: "first", [E.B]: "second" };
     export function isLast(e: E): boolean { return e === E.B; }
     export function repeat(e: E, times: number): string { return LABELS[e].repeat(times); }`,
    starterCode,
  );
  expect(printed.slice(1)).toEqual(["A 0 first false", "B 1 second true"]);
  expect(code).toContain("// E.A.repeat(…)");
});

test("it goes through the class beside the values", async () => {
  const { printed, code } = await tryOut(`export enum Bare { A }\n${INVOICES}`, starterCode);
  expect(printed).toEqual([
    "Open open To pay red 1 color: red",
    "Paid paid Settled green 2 color: green",
  ]);
  expect(code).toContain("// StatusInfo.of(Status.Open).canRefund(…)");
});

test("it names an enum that the file keeps to itself", async () => {
  const { code } = await tryOut("enum Tone { Info }\nexport const first = 1;", starterCode);
  expect(code).toMatch(/^\/\/ Tone is private .* Export it/);
});
