/** For a longer search: `DIFFERENTIAL_RUNS=100 DIFFERENTIAL_SEED=7 npx vitest run csharp/differential`. */
import fc from "fast-check";
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { BUILD_TIMEOUT, hasDotnet } from "../../generator/6-emit/csharp/testing/dotnet.ts";
import { splitFiles } from "../../text/joined-text.ts";
import { printedBy, refactored } from "./testing/programs.ts";
import { randomProgram } from "./testing/random-programs.ts";

const numRuns = Number(process.env.DIFFERENTIAL_RUNS ?? 20);
const seed = Number(process.env.DIFFERENTIAL_SEED ?? 1);
const random = fc.sample(randomProgram, { numRuns, seed });

const folder = new URL("samples/", import.meta.url);
const samples = readdirSync(folder).map((name) => ({
  name,
  text: readFileSync(new URL(name, folder), "utf8"),
}));
const NOTE = /^\/\/ (expect|absent|says): (.*)\n/gm;
const withoutNotes = (text) => text.replace(NOTE, "");
const requestOf = (text) => ({ isInPlace: text.includes(".csproj") });

test.for(samples)("$name has what its notes say", ({ text }) => {
  const { code, messages } = refactored(withoutNotes(text), requestOf(text));
  const notes = [...text.matchAll(NOTE)];
  expect(notes.length).toBeGreaterThan(0);
  for (const [, kind, words] of notes) {
    if (kind === "absent") expect.soft(code).not.toContain(words);
    else expect.soft(kind === "says" ? messages : code).toContain(words);
  }
  if (notes.every(([, kind]) => kind !== "says")) expect(messages).toBe("");
});

test("a random enum becomes a class unless something is in its way", () => {
  for (const { text, hasObstacle, lean } of random) {
    const { enums, messages } = refactored(text, { lean });
    expect(enums[0].result, `${messages}\n${text}`).toBe(hasObstacle ? "beside" : "class");
    expect(enums[0].left, messages).toEqual([]);
  }
});

test.skipIf(!hasDotnet)(
  "programs build without warnings, and print the same before and after",
  { timeout: BUILD_TIMEOUT },
  async () => {
    const programs = [
      ...samples.map(({ text }) => ({ text: withoutNotes(text), lean: true })),
      ...random,
    ];
    const printed = await printedBy(
      programs.flatMap(({ text, lean }) => [
        (splitFiles(text) ?? [{ name: "Sample.cs", text }]).map((each) => [each.name, each.text]),
        refactored(text, { lean, ...requestOf(text) }).after,
      ]),
    );
    programs.forEach(({ text }, index) => {
      expect(printed[2 * index].length).toBeGreaterThan(0);
      expect.soft(printed[2 * index + 1], text).toBe(printed[2 * index]);
    });
  },
);
