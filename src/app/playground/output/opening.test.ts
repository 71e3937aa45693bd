import { expect, test } from "vitest";
import { generate } from "../../../node/index.ts";
import { toGeneration } from "../generation.ts";

const outputOf = (source: string, previous?) =>
  toGeneration(source, generate(source), previous).output!;

test("the output opens at the class, and again only for another enum", () => {
  const first = outputOf("enum Size { Small }");
  expect(first.code.slice(first.opening.offset).split("\n")[0]).toContain("class Size");
  expect(outputOf("enum Sizes { Small }", first).opening.id).toBe(first.opening.id);
  expect(outputOf("enum Size { Smaller }", first).opening.id).toBe(first.opening.id);
  expect(outputOf("enum Zone { North }", first).opening.id).not.toBe(first.opening.id);
});
