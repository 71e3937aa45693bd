import * as fs from "node:fs";
import { expect, test } from "vitest";
import { enumsmith, workIn } from "../testing/enumsmith.ts";

const PRICES =
  "package build;\n\nclass Prices {\n  static int cost(Size size) {\n    return switch (size) { case S -> 1; case L -> 2; };\n  }\n}\n";
const FILES = {
  "settings.gradle.kts": "",
  "build.gradle.kts": "",
  "src/main/java/build/Size.java": "package build;\n\nenum Size {\n  S,\n  L\n}\n",
  "src/main/java/build/Prices.java": PRICES,
  "build/generated/Prices.java": PRICES,
};

test("migrate takes a Gradle build for the language of its sources, and passes over its output", async () => {
  workIn(FILES);
  const { stderr } = await enumsmith("migrate -p build.gradle.kts --write");
  expect(stderr).toContain("1 enum: 1 with helpers folded in, 0 unchanged.");
  expect(fs.readdirSync("src/main/java/build")).toEqual(["Size.java"]);
  expect(fs.readFileSync("src/main/java/build/Size.java", "utf8")).toContain("  S(1),\n  L(2);");
  expect(fs.readFileSync("build/generated/Prices.java", "utf8")).toBe(PRICES);
  expect((await enumsmith("migrate --style plain")).stderr).toContain("--style is not for Java");
});

test.each([
  ["src/test/resources/Kind.java", false],
  ["src/test/resources-broken/deep/Kind.java", false],
  ["src/main/resources/archetype/src/main/java/Kind.java", false],
  ["src/test/java/Kind.java", false],
  ["src/it/java/Kind.java", false],
  ["src/test/Kind.java", false],
  ["tests/Kind.java", false],
  ["src/main/java/test/resources/Kind.java", true],
  ["src/shop/resources/Kind.java", true],
])("an enum in %s changes without being named: %s", async (path, changes) => {
  const text = `${PRICES}\nenum Size { S, L }\n`.replace(/Size|Prices/g, "Other$&");
  workIn({ ...FILES, [path]: text });
  await enumsmith("migrate -p build.gradle.kts --write");
  expect(fs.readFileSync(path, "utf8") !== text).toBe(changes);
});
