import fc from "fast-check";
import { expect, test } from "vitest";
import { hasJava, hasKotlin, runJava, runKotlin } from "../../testing/jvm.ts";
import { refactored, sample } from "./testing/programs.ts";
import { javaOf, kotlinOf, randomProgram } from "./testing/random-programs.ts";

const numRuns = Number(process.env.DIFFERENTIAL_RUNS ?? 12);
const seed = Number(process.env.DIFFERENTIAL_SEED ?? 1);
const SPECS = fc.sample(randomProgram, { numRuns, seed });

/** Every program before and after, each under a package of its own, so that one compile does for all. */
async function sides(language, samples, write) {
  const programs = [...samples.map(sample), ...SPECS.map((each) => write(each, "app"))];
  const files = {};
  const mains = [];
  let moved = 0;
  for (const [index, before] of programs.entries()) {
    const { after, enums } = await refactored(language, before);
    moved += enums.flatMap((each) => each.moved).length;
    for (const [side, texts] of Object.entries({ before, after })) {
      const root = `${side}${index}`;
      mains.push(`${root}.app`);
      for (const [name, text] of Object.entries(texts))
        files[`${root}/${name}`] = text.replace(
          /^(?:package|import(?: static)?) (?=app|shop|text)/gm,
          `$&${root}.`,
        );
    }
  }
  expect(moved).toBeGreaterThan(2 * numRuns);
  return { files, mains };
}

function expectAlike(printed, count) {
  const outputs = printed.split("====\n").slice(1);
  expect(outputs).toHaveLength(count);
  expect(outputs.filter((_, index) => index % 2)).toEqual(
    outputs.filter((_, index) => index % 2 === 0),
  );
}

test.skipIf(!hasKotlin)(
  "Kotlin prints the same before and after",
  { timeout: 600_000 },
  async () => {
    const { files, mains } = await sides("kotlin", ["shop.kt", "corners.kt"], kotlinOf);
    files["All.kt"] =
      `fun main() {\n${mains.map((each) => `println("====")\n${each}.main()\n`).join("")}}`;
    expectAlike(runKotlin({ files, main: "AllKt" }), mains.length);
  },
);

test.skipIf(!hasJava)("Java prints the same before and after", { timeout: 600_000 }, async () => {
  const { files, mains } = await sides("java", ["shop.java", "corners.java"], javaOf);
  const calls = mains.map((each) => `System.out.println("====");\n${each}.Main.main(args);\n`);
  files["All.java"] =
    `class All { public static void main(String[] args) throws Exception {\n${calls.join("")}} }`;
  // The programs fall through on purpose.
  expectAlike(runJava({ files, main: "All", allowsWarnings: true }), mains.length);
});
