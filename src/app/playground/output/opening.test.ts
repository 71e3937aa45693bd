import { expect, test } from "vitest";
import { generate } from "../../../node/index.ts";
import { toGeneration } from "../generation.ts";
import { INVOICES } from "../testing/invoices.ts";

const outputOf = (source: string, previous?) =>
  toGeneration(source, {}, generate(source), previous).output!;

test("the output opens at the class, and again only for another enum", () => {
  const first = outputOf("enum Size { Small }");
  expect(first.code.slice(first.opening.offset).split("\n")[0]).toContain("class Size");
  expect(outputOf("enum Sizes { Small }", first).opening.id).toBe(first.opening.id);
  expect(outputOf("enum Size { Smaller }", first).opening.id).toBe(first.opening.id);
  expect(outputOf("enum Zone { North }", first).opening.id).not.toBe(first.opening.id);
});

test("where the values stay, it opens at the class beside them", () => {
  const beside = outputOf(`/** @style plain */ enum Bare { A }\n${INVOICES}`);
  expect(beside.code.slice(beside.opening.offset)).toMatch(/^class StatusInfo /);
  const forced = INVOICES.replace("export enum", "/** @style class */ $&");
  const first = outputOf(INVOICES);
  expect(outputOf(forced, first).opening.id).not.toBe(first.opening.id);
});
