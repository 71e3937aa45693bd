/**
 * Runs the same helpers as the definition has them and in all four targets. `BEHAVIOUR_SEED` and
 * `BEHAVIOUR_ENUMS` make it search further.
 */
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { build, BUILD_TIMEOUT, hasDotnet } from "../generator/6-emit/csharp/testing/dotnet.ts";
import { run } from "../generator/testing/oracle.ts";
import { generate, type TargetName } from "../node/index.ts";
import { hasJava, hasKotlin, runJava, runKotlin } from "../testing/jvm.ts";
import { splitFiles } from "../text/joined-text.ts";
import { csharpDriver, javaDriver, kotlinDriver, type Row, shown } from "./testing/drivers.ts";
import { DOUBLES, INTS, LONGS, randomDefinitions, TEXTS } from "./testing/random-definitions.ts";

const seed = Number(process.env.BEHAVIOUR_SEED ?? 17);
const samples = ["shipping", "permissions"].map((name) =>
  readFileSync(new URL(`samples/${name}.ts`, import.meta.url), "utf8"),
);
const definition = [
  randomDefinitions(seed, Number(process.env.BEHAVIOUR_ENUMS ?? 4), 12),
  ...samples.map((each) => each.replace(/^type (int|long) .*/gm, "")),
].join("\n");
const calls = [...definition.matchAll(/function (random\w+|probe\w+)\(e: (\w+).*\): (\w+)/g)].map(
  ([, name, owner, result]) => ({ name: name!, owner: owner!, givesMember: result === owner }),
);
const among = (values: readonly unknown[]) => fc.noBias(fc.constantFrom(...values));
const rows = fc.sample(
  fc.tuple(
    ...[INTS, LONGS, DOUBLES, TEXTS, [null, null, ...TEXTS], [null, null, ...INTS], [0, 1, 2]].map(
      among,
    ),
  ),
  { seed, numRuns: 40 },
) as unknown as Row[];

/** Each line says which call it is, so that a difference can be found. */
function labelled(lines: readonly string[]): string[] {
  const labels = rows.flatMap((row) =>
    calls.flatMap(({ name }) => [0, 1, 2].map((at) => `${name}(${at}, ${row.join(", ")})`)),
  );
  return labels.map((label, index) => `${label}: ${lines[index]}`);
}

function resultsOf(exports, isClass: boolean): string[] {
  const lines = rows.flatMap((row) =>
    calls.flatMap(({ name, owner, givesMember }) => {
      const names = Object.keys(original[owner]).filter((key) => /^[A-Z]/.test(key));
      const members = names.map((key) => exports[owner][key]);
      const passed = [...row.slice(0, -1), members[row[6]]];
      return members.map((member) => {
        try {
          const value = isClass ? member[name](...passed) : exports[name](member, ...passed);
          return givesMember ? `member ${members.indexOf(value)}` : shown(value);
        } catch {
          return "throws";
        }
      });
    }),
  );
  return labelled(lines);
}

const original = run(definition).exports;
const expected = resultsOf(original, false);

function codeFor(target: TargetName): string {
  const { code, diagnostics } = generate(definition, { target });
  expect(
    diagnostics.filter(({ severity }) => severity !== "notice").map(({ message }) => message),
  ).toEqual([]);
  return code!;
}

function expectSame(output: string | string[]): void {
  const found = typeof output === "string" ? labelled(output.trimEnd().split("\n")) : output;
  const differences = found.flatMap((line, at) =>
    line === expected[at] ? [] : [[line, expected[at]]],
  );
  expect(differences.slice(0, 5)).toEqual([]);
}

describe("behaviour means the same", { timeout: BUILD_TIMEOUT }, () => {
  test("on calls that give many results, and seldom throw", () => {
    const results = expected.map((line) => line.replace(/^[^]*: /, ""));
    expect(new Set(results).size).toBeGreaterThan(calls.length * 2);
    expect(results.filter((each) => each === "throws").length).toBeLessThan(results.length / 3);
  });

  test("in TypeScript", () => {
    expectSame(resultsOf(run(generate(definition).code!).exports, true));
  });

  test.skipIf(!hasJava)("in Java", () => {
    const files = splitFiles(codeFor("java"))!.map(({ name, text }) => [name, text]);
    const all = {
      ...Object.fromEntries(files.filter(([name]) => name)),
      "Main.java": javaDriver(calls, rows),
    };
    expectSame(runJava({ files: all, main: "Main" }));
  });

  test.skipIf(!hasKotlin)("in Kotlin", () => {
    const files = { "Enums.kt": codeFor("kotlin"), "Main.kt": kotlinDriver(calls, rows) };
    expectSame(runKotlin({ files, main: "MainKt" }));
  });

  test.skipIf(!hasDotnet)("in C#", async () => {
    const files = { "Enums.cs": codeFor("csharp"), "Main.cs": csharpDriver(calls, rows) };
    const built = await build({ files });
    try {
      expectSame(built.run());
    } finally {
      built.remove();
    }
  });
});
