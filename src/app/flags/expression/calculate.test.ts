import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { EDGES, flagsAt, SEEDED, start, unionOf, values } from "../testing/model.ts";
import { calculate } from "./calculate.ts";
import { shownBytes } from "./shown-bytes.ts";

const wide = await start(flagsAt(EDGES));
const small = await start("enum P { Read = 1 << 0, Write = 1 << 1, 'a-b' = 1 << 2 }");
afterAll(() => [wide, small].forEach((type) => type.close()));

const ALL = unionOf(EDGES);
const NAMES = EDGES.map((bit) => `B${bit}`);
const known = values.map((value) => value & ALL);
const last = async (text, type = small, value = 0n) =>
  (await calculate(text, type, value)).steps.at(-1);

/** Text with no more parentheses than chance gives it, so that precedence decides. */
const { sum: expressions } = fc.letrec((tie) => ({
  sum: fc
    .tuple(
      tie("term"),
      fc.array(fc.tuple(fc.constantFrom("|", "&", "^"), tie("term")), { maxLength: 3 }),
    )
    .map((parts) => parts.flat(2).join(" ")),
  term: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...NAMES, "value"),
    known.map((value) => `0x${value.toString(16)}n`),
    fc.constantFrom(...EDGES).map((bit) => `1n << ${bit}n`),
    fc.constantFrom(...NAMES, "value").map((name) => `~${name}`),
    fc.tuple(fc.constantFrom("", "~", "~~"), tie("sum")).map(([not, sum]) => `${not}(${sum})`),
  ),
}));

test("operators agree with JavaScript's on bigints, and so does the code that is shown", async () => {
  const exports = {};
  new Function("exports", wide.kit.declared)(exports);
  await fc.assert(
    fc.asyncProperty(expressions, known, async (text, value) => {
      const model = new Function("value", ...NAMES, `return ${text}`);
      const expected = model(value, ...EDGES.map((bit) => 1n << BigInt(bit))) & ALL;
      const { result, code } = await last(text, wide, value);
      expect(result.value).toBe(expected);
      const shown = new Function("E", "value", `return ${code}`);
      expect(shown(exports.E, exports.E.fromValue(value)).value).toBe(expected);
    }),
    SEEDED,
  );
});

test("methods and tests agree with the model, unknown bits included", async () => {
  await fc.assert(
    fc.asyncProperty(values, values, async (a, b) => {
      const cases = {
        [`value.with(${b})`]: a | b,
        [`value.without(${b})`]: a & ~b,
        [`value & ~${b}`]: a & ~b,
        [`value.toggle(${b})`]: a ^ b,
        [`value.intersect(E.fromValue(${b}))`]: a & b,
        [`E.of(value, ${b}).complement()`]: ALL & ~(a | b),
        [`value.has(${b})`]: (a & b) === b,
        [`!value.hasAny(${b})`]: (a & b) === 0n,
        [`(value & ${b}) !== 0`]: (a & b) !== 0n,
        [`(value & ${b}) === value`]: (a & b) === a,
      };
      for (const [text, expected] of Object.entries(cases)) {
        const { result } = await last(text, wide, a);
        expect(result.value ?? result, text).toBe(expected);
      }
    }),
    { ...SEEDED, numRuns: 60 },
  );
});

test("there is one step for each operand and each operation", async () => {
  const { steps } = await calculate("(Read | Write) & ~Write", small, 0n);
  expect(steps.map(({ source, result }) => [source, result.value])).toEqual([
    ["Read", 1n],
    ["Write", 2n],
    ["Read | Write", 3n],
    ["Write", 2n],
    ["~Write", 5n],
    ["(Read | Write) & ~Write", 1n],
  ]);
  expect(steps.at(-1).code).toBe("P.Read.with(P.Write).without(P.Write)");
  expect((await last('P["a-b"] | P.all')).code).toBe('P["a-b"].with(P.all)');
});

test.each([
  ["Read | Wirte", "Wirte", "Write", "P has no flag"],
  ["P.read", "read", "Read", "P has no flag"],
  ["Read.whit(Write)", "whit", "with", "cannot be used"],
  ["Read.constructor()", "constructor", undefined, "Choose from"],
  ["Read || Write", "||", "|", "Expected an operator"],
  ["Read Write", "Write", "| Write", "Expected an operator"],
  ["(Read | Write", "", ")", "the expression ends"],
  ["Read |", "", undefined, "Expected a flag"],
  ["value & Read === 0", "Read === 0", undefined, "binds tighter"],
  ["Read.isEmpty()", "isEmpty()", "isEmpty", "a property"],
  ["Read.has()", "has", undefined, "at least one"],
  ["0755", "0755", "0o755", "cannot start with 0"],
  ["Read << 1", "Read", undefined, "Expected a number"],
  ["1 << 99999999999", "1 << 99999999999", undefined, "above 65,535"],
])("%s is marked at %j", async (text, marked, suggestion, message) => {
  const { error } = await calculate(text, small, 0n);
  expect([text.slice(error.span.start, error.span.end), error.suggestion]).toEqual([
    marked,
    suggestion,
  ]);
  expect(error.message).toContain(message);
});

test("any text gives steps or a marked mistake", async () => {
  const unit = fc.constantFrom(
    ..."Read P value . ( ) [ ] 'a-b' | & ~ ! === << 1 0 , has of with isEmpty".split(" "),
    " ",
  );
  await fc.assert(
    fc.asyncProperty(fc.string({ unit, minLength: 1 }), async (text) => {
      const { steps, error } = await calculate(`${text} `, small, 3n);
      return text.trim() === "" || steps.length > 0 !== (error !== undefined);
    }),
    { ...SEEDED, numRuns: 2000 },
  );
  expect((await calculate("(".repeat(100_000), small, 0n)).error.message).toContain("500 parts");
});

test("a wide calculation draws the bytes that were asked about", () => {
  const flag = 1n << 9000n;
  const { bytes, hidden } = shownBytes([(1n << 10_000n) - 1n, flag], 10_000);
  expect([bytes[0], bytes.length, hidden]).toEqual([1125, 6, 1244]);
  expect(shownBytes([1n], 12)).toEqual({ bytes: [1, 0], hidden: 0 });
});
