import { expect, test } from "vitest";
import { counterparts } from "./counterparts.ts";

const text = "enum E {\n  A, B,\n\n  C,\n}";
const map = (written: string, start: number) => ({
  source: { start: text.indexOf(written), end: text.indexOf(written) + written.length },
  output: { start, end: start + 1 },
});
const mappings = [map(text, 0), map("C", 40), map("A", 10), map("B", 20), map("C", 30)];
const lit = (offset: number) => counterparts(mappings, "source", text, offset).map((s) => s.start);

test("a line gets every member on it, and not the enum around them", () => {
  expect(lit(text.indexOf("A") - 2)).toEqual([10, 20]);
});

test("a member gets all that came from it, in order", () => {
  expect(lit(text.indexOf("C"))).toEqual([30, 40]);
});

test("a line without a member gets the enum, unless it is blank", () => {
  expect(lit(0)).toEqual([0]);
  expect(lit(text.indexOf("\n\n") + 1)).toEqual([]);
});
