import { expect, test } from "vitest";
import { generate } from "../../../node/index.ts";
import { tryCode } from "./try-code.ts";

const example = { definition: "enum Size { Small }", tryIt: 'Size.parse("Small");' };

function shown(definition: string, tryIt = example.tryIt) {
  const { code, enums } = generate(definition);
  return tryCode({ definition, tryIt }, [example], { code: code!, enums });
}

test("an example's code stays while its definition only grows", () => {
  expect(shown("enum Size { Small, Huge }\nconst other = 1;")).toBe(example.tryIt);
});

test.each([
  ["another enum of the same name", "enum Size { Huge }", 'fromName("Huge")'],
  ["an omitted part", `/** @omit parse */\n${example.definition}`, 'fromName("Small")'],
  ["a stated style", `/** @style plain */\n${example.definition}`, "SizeInfo"],
  [
    "a line that forces plain style",
    "enum Size { Small, Huge }\ntype Box = { size: Size.Small; a: 1 } | { size: Size.Huge; b: 2 };",
    "SizeInfo",
  ],
])("it gives way for %s", (_, definition, expected) => {
  expect(shown(definition)).toContain(expected);
});

test("the user's own code is never replaced", () => {
  expect(shown("enum Size { Huge }", "mine")).toBe("mine");
});
