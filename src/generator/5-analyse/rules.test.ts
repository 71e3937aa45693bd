/**
 * Each folder in samples/ shows one rule. A sample must compile under the strictest options and print
 * the same before and after. Comments at the ends of its lines say what else must hold:
 *
 * - `// becomes: code` is in the output.
 * - `// obstacle: words` are in the reason why this line makes an enum plain.
 * - `// reports: code` is a diagnostic on this line.
 *
 * No other diagnostic may be given, so an enum with no obstacle must become a class.
 */
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { generate } from "../../node/index.ts";
import { agreeing, generated, STRICTEST } from "../testing/oracle.ts";

const folder = new URL("samples/", import.meta.url);
const rules = readdirSync(folder);
const samples = rules.flatMap((rule) =>
  readdirSync(new URL(rule, folder)).map((name) => `${rule}/${name}`),
);
const NOTE = / \/\/ (becomes|obstacle|reports|without): (.*)$/;

test("every rule has samples", () => {
  const files = readdirSync(new URL("rules/", import.meta.url)).filter(
    (name) => name !== "index.ts",
  );
  expect(rules).toEqual(expect.arrayContaining(files.map((name) => name.replace(/\.ts$/, ""))));
});

test.each(samples)("%s", (path) => {
  const lines = readFileSync(new URL(path, folder), "utf8").split("\n");
  const notes = (kind) =>
    lines.flatMap((text, index) => {
      const [, found, words] = NOTE.exec(text) ?? [];
      return found === kind ? [{ line: index + 1, words }] : [];
    });
  const relaxed = Object.fromEntries(notes("without").map(({ words }) => [words, false]));
  const source = lines.map((text) => text.replace(NOTE, "")).join("\n");
  const { code, diagnostics, codes } = agreeing(source, { ...STRICTEST, ...relaxed });
  expect(agreeing(source, { ...STRICTEST, ...relaxed }, { lean: true }).codes).toEqual(codes);

  expect(notes("becomes").length + notes("obstacle").length).toBeGreaterThan(0);
  for (const { words } of notes("becomes")) expect.soft(code).toContain(words);
  const given = diagnostics.map(({ line, code, message }) => ({ line, code, message }));
  expect(
    given.filter(({ code }) => code === "plain-style").sort((a, b) => a.line - b.line),
  ).toEqual(
    notes("obstacle").map(({ line, words }) => ({
      line,
      code: "plain-style",
      message: expect.stringContaining(words),
    })),
  );
  expect(
    given
      .filter(({ code }) => code !== "plain-style")
      .map(({ line, code }) => `${line} ${code}`)
      .sort(),
  ).toEqual(
    notes("reports")
      .map(({ line, words }) => `${line} ${words}`)
      .sort(),
  );
});

test("a stated class stays one, and each line in its way gets a warning", () => {
  const { enums, diagnostics } = generated(`/** @style class */
    enum Size { Small = "s", Large = "l" }
    console.log([Size.Small, Size.Large].sort().length);
    console.log([Size.Large].sort().length);`);
  expect(enums[0].style).toBe("class");
  expect(diagnostics.map(({ line, code }) => [line, code])).toEqual([
    [3, "mend-by-hand"],
    [4, "mend-by-hand"],
  ]);
});

test("a wide set of numbers stays a class, unless plain style is stated", () => {
  const source = (tag) => `/** @flags ${tag} */
    export enum Feature { Search, /** @bit 40 */ Export }
    export const stored: number = Feature.Search | Feature.Export;`;
  const { enums, diagnostics } = generate(source(""));
  expect(enums[0].style).toBe("class");
  expect(diagnostics.filter(({ code }) => code === "mend-by-hand")).toMatchObject([
    { line: 3, message: expect.stringContaining("the value is a bigint") },
  ]);
  expect(generate(source("@style plain")).enums[0].style).toBe("plain");
});

test("a value that is no member is refused where the warning says", () => {
  const { exports, diagnostics } = generated(`export enum Size { Small = "s" }
    export const read = (text: string): Size => text as Size;`);
  expect(diagnostics).toMatchObject([{ line: 2, code: "checked-conversion" }]);
  expect(exports.read("s")).toBe(exports.Size.Small);
  expect(() => exports.read("x")).toThrow(RangeError);
});
