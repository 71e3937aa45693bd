import { expect, test } from "vitest";
import { outcomeOf, ratioOf, verdictOf } from "./ratio.ts";

const steady = (time: number) => Array.from({ length: 15 }, () => time);

test("a steady lead is a win, though one round was disturbed", () => {
  const ratio = ratioOf(steady(5).with(3, 80), steady(10));
  expect([ratio.value, verdictOf(ratio)]).toEqual([0.5, "faster"]);
  expect([0.4, 0.5, 0.6].map((atMost) => outcomeOf(ratio, atMost))).toEqual([
    "missed",
    "level",
    "met",
  ]);
  expect(verdictOf(ratioOf(steady(10), steady(5)))).toBe("slower");
});

test("a lead inside the noise is level", () => {
  expect(verdictOf(ratioOf(steady(7).fill(13, 9), steady(10)))).toBe("level");
  expect(verdictOf(ratioOf(steady(9.7), steady(10)))).toBe("level");
  expect(verdictOf(ratioOf([8.5], [10, 10]))).toBe("level");
  expect(verdictOf(ratioOf([6], [5, 20]))).toBe("level");
});
