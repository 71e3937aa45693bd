import { expect, test } from "vitest";
import { diffLines } from "./diff-lines.ts";

const diff = (attempt: string, solution: string) =>
  diffLines(attempt, solution).map(
    ({ kind, pieces }) => `${kind} ${pieces.map(({ text }) => text).join("")}`,
  );

test("marks what goes and what comes, and overlooks indentation", () => {
  expect(diff("a\n    b\nc\nd\n", "a\n  b\nx\nd")).toEqual([
    "same a",
    "same   b",
    "removed c",
    "added x",
    "same d",
  ]);
});

test("an empty attempt lacks every line", () => {
  expect(diff("", "a\nb\n")).toEqual(["added a", "added b"]);
});
