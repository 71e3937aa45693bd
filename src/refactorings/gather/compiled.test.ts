/** Each sample prints the same before and after, and stops compiling when it gets a new member. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { BUILD_TIMEOUT, hasDotnet } from "../../generator/6-emit/csharp/testing/dotnet.ts";
import { hasJava, hasKotlin, runJava, runKotlin } from "../../testing/jvm.ts";
import { printedBy } from "../csharp/testing/programs.ts";
import { gathered } from "./testing/gathered.ts";

const sample = (name: string) => readFileSync(new URL(`samples/${name}`, import.meta.url), "utf8");
const inPackage = (name: string, code: string) => code.replace(/\bsample\b/g, name);

async function gatheredSample(name: string, others = {}) {
  const result = await gathered({ [name]: sample(name), ...others });
  expect((await gathered(result.after)).texts.size, "a second run").toBe(0);
  return { ...result, before: sample(name), code: result.after[name]! };
}

const csharp = await gatheredSample("Accounts.cs");
const java = await gatheredSample("Accounts.java");
const java8 = await gatheredSample("Accounts.java", {
  "build.gradle": "sourceCompatibility = 1.8",
});
const kotlin = await gatheredSample("Accounts.kt");

test("what is certain is gathered, and the rest has its reason", () => {
  const all = Object.entries({ csharp, java, java8, kotlin });
  expect(Object.fromEntries(all.map(([name, { counts, left }]) => [name, [...counts, ...left]])))
    .toMatchInlineSnapshot(`
    {
      "csharp": [
        "IsBannedOrDeleted 10",
        "IsLive 1",
        "27: it may be part of a query, which could not translate a call",
        "42: its value is worked out anew for each comparison",
        "43: no declaration tells the type of its value",
        "44: it is part of a larger pattern",
      ],
      "java": [
        "isBannedOrDeleted 7",
        "isLive 1",
        "54: its value is worked out anew for each comparison",
        "55: its value may be null, and cannot be worked out a second time",
        "56: no declaration tells the type of its value",
      ],
      "java8": [
        "isBannedOrDeleted 7",
        "isLive 1",
        "54: its value is worked out anew for each comparison",
        "55: its value may be null, and cannot be worked out a second time",
        "56: no declaration tells the type of its value",
      ],
      "kotlin": [
        "isBannedOrDeleted 9",
        "isLive 1",
        "32: its value is worked out anew for each comparison",
        "33: no declaration tells the type of its value",
        "47: its value may have been smart-cast, which only the compiler knows",
      ],
    }
  `);
});

test.skipIf(!hasDotnet)("C#", { timeout: BUILD_TIMEOUT }, async () => {
  const [before, after] = await printedBy([[["A.cs", csharp.before]], [["A.cs", csharp.code]]]);
  expect(before).toMatch(/True.*False/);
  expect(after).toBe(before);
  const grown = csharp.code.replace("Old }", "Old, Paused }");
  await expect(printedBy([[["A.cs", grown]]])).rejects.toThrow(/error CS8509.*Paused/);
});

test.skipIf(!hasJava)("Java 17 and Java 8", { timeout: BUILD_TIMEOUT }, () => {
  const run = (codes: string[]) => {
    const calls = codes.map((_, index) => `p${index}.Accounts.run(); System.out.print('|');`);
    const files = Object.fromEntries(
      codes.map((code, index) => [`p${index}/Accounts.java`, inPackage(`p${index}`, code)]),
    );
    files["Main.java"] =
      `class Main { public static void main(String[] words) { ${calls.join("")} } }`;
    return runJava({ files, main: "Main" }).split("|");
  };
  const [before, ...after] = run([java.before, java.code, java8.code]);
  expect(before).toContain("throws");
  expect(after).toEqual([before, before, ""]);
  expect(java8.code).not.toContain("switch");
  expect(() =>
    run([java, java8].map(({ code }) => code.replace("enum State {", "$& PAUSED,"))),
  ).toThrow(
    /^(?=.*p0.Accounts.java:\d+: error: the switch expression does not cover)(?=.*p1.Accounts.java:\d+: error: no suitable constructor)/s,
  );
});

test.skipIf(!hasKotlin)("Kotlin", { timeout: BUILD_TIMEOUT }, () => {
  const files = {
    "Before.kt": inPackage("before", kotlin.before),
    "After.kt": inPackage("after", kotlin.code),
    "Main.kt": 'fun main() { before.run(); print("|"); after.run() }',
  };
  const [before, after] = runKotlin({ files, main: "MainKt" }).split("|");
  expect(before).toMatch(/true.*false/);
  expect(after).toBe(before);
  const grown = { "After.kt": kotlin.code.replace("enum class State {", "$& PAUSED,") };
  expect(() => runKotlin({ files: grown, main: "" })).toThrow(/must be exhaustive.*PAUSED/);
});
