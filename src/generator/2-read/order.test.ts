import { expect, test } from "vitest";
import { generate } from "../../node/index.ts";
import { run } from "../testing/oracle.ts";

const sorted = (source) => {
  const { E } = run(generate(source).code).exports;
  return [...E.values].sort((a, b) => a.compareTo(b)).join();
};

test("compareTo follows the values only where the tag says so", () => {
  const E = "export enum E { Error = 40, Debug = -1, Info = 20 }";
  expect(sorted(`/** @order value */ ${E}`)).toBe("Debug,Info,Error");
  expect(sorted(`/** @order value\n@open */ ${E}`)).toBe("Debug,Info,Error");
  expect(sorted(`/** @order declaration */ ${E}`)).toBe("Error,Debug,Info");
  const big = "export const E = { B: 9007199254740993n, A: 9007199254740992n } as const;";
  expect(sorted(`/** @order value */ ${big}\nexport type E = (typeof E)[keyof typeof E];`)).toBe(
    "A,B",
  );
});

test.each([
  ['/** @order value */ enum E { A = "a" }', "only numbers"],
  ["/** @order value\n@flags */ enum E { A = 1 }", "flag set"],
  ["/** @order value\n@open\n@json name */ enum E { A }", "unknown member"],
  ["/** @order name */ enum E { A }", 'not "name"'],
])("%s is refused", (source, words) => {
  expect(generate(source).diagnostics).toMatchObject([
    { code: "bad-tag", message: expect.stringContaining(words) },
  ]);
});

test("a documentation tool's @order stays in the comment", () => {
  const { code, diagnostics } = generate("/** @order 2 */ export enum E {\n/** @order 1 */ A }");
  expect(diagnostics).toEqual([]);
  expect(code.match(/@order \d/g)).toEqual(["@order 2", "@order 1"]);
});
