import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { generate } from "../../../node/index.ts";
import { errorsIn, generated, run } from "../../testing/oracle.ts";

const PRIORITY = `export enum P { Low, High, Top = High }
  const code = { [P.Low]: "lo", [P.High]: "hi" };
  const rank = { [P.Low]: 10, [P.High]: 2.5 };`;

describe.each([
  ["value", 1, 42, "1"],
  ["name", "High", "Urgent", 1],
  ["code", "hi", "up", 1],
  ["rank", 2.5, 0.5, "2.5"],
])("@json %s", (form, written, unknown, wrongType) => {
  test("writes it and reads it back", () => {
    const { P } = generated(`/** @json ${form}\n @include keys */ ${PRIORITY}`).exports;
    expect(JSON.stringify([P.High])).toBe(JSON.stringify([written]));
    expect([
      P.fromJSON(written),
      P.fromJSON(structuredClone(P.High)),
      P.fromKey(P.High.toKey()),
    ]).toEqual([P.High, P.High, P.High]);
    expect(() => P.fromJSON(unknown)).toThrow(
      new RegExp(`Unknown P ${form} "?${unknown}"?. Expected one of: .*${written}`),
    );
    expect(() => P.fromJSON(wrongType)).toThrow(RangeError);
    for (const key of ["", " 1", "0x1", "1.0"]) expect(() => P.fromKey(key)).toThrow(RangeError);
  });

  test("keeps what it does not know under @open", () => {
    const { P } = generated(`/** @open @json ${form} */ ${PRIORITY}`).exports;
    const kept = P.fromJSON(unknown);
    expect(kept).toMatchObject({ isKnown: false, value: unknown, ordinal: -1, code: undefined });
    expect([JSON.parse(JSON.stringify(kept)), `${kept}`, P.is(kept), P.values.length]).toEqual([
      unknown,
      `${unknown}`,
      true,
      2,
    ]);
    expect(P.fromJSON(unknown)).toBe(kept);
    expect(P.fromJSON(structuredClone(kept))).toBe(kept);
    expect(P.fromJSON(structuredClone(P.High))).toBe(P.High);
    expect([kept, P.Low].map((each) => each.match({ Low: () => "low" }, () => "other"))).toEqual([
      "other",
      "low",
    ]);
    for (const wrong of [wrongType, null, {}]) expect(() => P.fromJSON(wrong)).toThrow(RangeError);
  });
});

test("@json name still reads a member's other names, exactly", () => {
  const { P } = generated(`/** @ignoreCase @json name */ ${PRIORITY}`).exports;
  expect(P.fromJSON("Top")).toBe(P.High);
  expect(() => P.fromJSON("high")).toThrow(RangeError);
});

test("@json none leaves both directions out", () => {
  const { P } = generated(`/** @json none */ ${PRIORITY}`).exports;
  expect([P.fromJSON, P.Low.toJSON]).toEqual([undefined, undefined]);
});

test.each(["1 << 2", "2 ** 70"])("a flag set up to %s can be written as names", (top) => {
  const { F } = generated(
    `/** @flags @json name\n@include schema */ enum F { A = 1, B = 2, C = ${top}, Old = B }`,
  ).exports;
  const set = F.of(F.A, F.C);
  expect(JSON.stringify(set)).toBe('["A","C"]');
  expect([
    F.fromJSON(["C", "A"]),
    F.fromKey(set.toKey()),
    F.fromJSON(structuredClone(set)),
  ]).toEqual([set, set, set]);
  expect([F.fromJSON(["Old"]), F.fromKey("")]).toEqual([F.B, F.none]);
  for (const wrong of [["A", "D"], [undefined], 1, "A"])
    expect(() => F.fromJSON(wrong)).toThrow(RangeError);
});

test("an open enum asks for a fallback, and its methods have one", () => {
  const { exports, code } = generated(`/** @open */ export enum E { A, B }
    function never(value: never): never { throw new Error(String(value)); }
    export function sure(e: E): number { switch (e) { case E.A: return 1; case E.B: return 2; default: return never(e); } }
    export function soft(e: E): number { switch (e) { case E.A: return 1; case E.B: return 2; default: return 0; } }`);
  const kept = exports.E.fromValue(42);
  expect([kept.soft(), exports.E.B.sure()]).toEqual([0, 2]);
  expect(() => kept.sure()).toThrow(new RangeError("No case for E 42"));
  expect(errorsIn(`${code}\n// @ts-expect-error\nE.A.match({ A: () => 1, B: () => 2 });`)).toEqual(
    [],
  );
});

test.each([
  ["@json cod", 'Did you mean "code"'],
  ["@json same", "cannot tell Low from High"],
  ["@json some", "High has none"],
  ["@json none\n@include schema", "needs the JSON"],
])("%s is refused", (tags, words) => {
  const source = `/** ${tags} */ ${PRIORITY}
    const same = { [P.Low]: 1, [P.High]: 1 };
    const some: Partial<Record<P, number>> = { [P.Low]: 1 };`;
  expect(generate(source).diagnostics).toMatchObject([
    { code: "bad-tag", line: expect.any(Number), message: expect.stringContaining(words) },
  ]);
});

test("the reviver in the docs revives nested members", () => {
  const page = readFileSync(new URL("../../../../docs/storing.md", import.meta.url), "utf8");
  const { reviver } = run(`export ${/```ts reviver\n([^]*?)```/.exec(page)[1]}`).exports;
  const { P } = generated(PRIORITY).exports;
  const order = { lines: [{ priority: P.Low, tags: [P.High] }], priority: null, constructor: 1 };
  expect(JSON.parse(JSON.stringify(order), reviver({ priority: P, tags: P }))).toEqual(order);
});
