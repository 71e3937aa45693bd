import { expect, test } from "vitest";
import { generate } from "../../../node/index.ts";
import { EXAMPLES } from "../examples/examples.ts";
import { tryCode } from "./try-code.ts";

const example = { definition: "enum Size { Small }", tryIt: 'Size.parse("Small");' };

function shown(definition: string, tryIt = example.tryIt) {
  const { code, enums } = generate(definition);
  return tryCode({ definition, tryIt }, [example], { source: definition, code: code!, enums });
}

test("an example's code stays while its definition only grows", () => {
  expect(shown("enum Size { Small, Huge }\nconst other = 1;")).toBe(example.tryIt);
});

test.each([
  ["another enum of the same name", "enum Size { Huge }", "(Size.Huge)"],
  ["an omitted part", `/** @omit parse */\n${example.definition}`, "(Size.Small)"],
  ["a stated style", `/** @style plain */\n${example.definition}`, "SizeInfo"],
  [
    "a line that forces plain style",
    "enum Size { Small, Huge }\ntype Box = { size: Size.Small; a: 1 } | { size: Size.Huge; b: 2 };",
    "SizeInfo",
  ],
])("it gives way for %s", (_, definition, expected) => {
  expect(shown(definition)).toContain(expected);
});

test("the code that an example used to have gives way too", () => {
  const [first] = EXAMPLES;
  const definition = "export enum Size { Huge }";
  const generated = { ...generate(definition), source: definition, code: "" };
  const stored = { definition, tryIt: first.formerTryIt! };
  expect(tryCode(stored, EXAMPLES, generated)).toContain("Size.Huge");
});

test("the user's own code is never replaced", () => {
  expect(shown("enum Size { Huge }", "mine")).toBe("mine");
});
