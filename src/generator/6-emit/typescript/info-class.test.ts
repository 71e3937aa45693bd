import ts from "typescript";
import { expect, test } from "vitest";
import { agreeing, errorsIn, generated, run, STRICTEST } from "../../testing/oracle.ts";

const PARSED = "export const parse = (text: string) => JSON.parse(text) as { level: Level };";
const LOOSE = { ...STRICTEST, isolatedDeclarations: false };
const SOURCE = `export enum Level { Low, Mid, High }
${PARSED}
export const LABELS: Record<Level, string> = { [Level.Low]: "low", [Level.Mid]: "mid", [Level.High]: "high" };
const HINTS: Partial<Record<Level, string>> = { [Level.High]: "!" };
const LOOKS = { [Level.Low]: { size: 1 }, [Level.Mid]: { size: 2 }, [Level.High]: { size: 3 } };
const SOUNDS = { [Level.Low]: { tone: "a" }, [Level.Mid]: { tone: "b" }, [Level.High]: { tone: "c" } };
const CODES = new Map<Level, number>([[Level.Low, 10], [Level.Mid, 20], [Level.High, 30]]);
export function text(level: Level): string { return LABELS[level] + (HINTS[level] ?? ""); }
export function sizeOf(level: Level) { return LOOKS[level].size; }
export function toneOf(level: Level) { return SOUNDS[level]?.tone; }
export function codeOf(level: Level) { return CODES.get(level); }
export function cost(level: Level, base: number): number {
  switch (level) { case Level.Low: return base; case Level.Mid: return base * 2; case Level.High: return base * 3; }
}
export function rank(level: Level): string {
  switch (level) { case Level.High: return "top"; default: return \`other \${level}\`; }
}
export function strict(level: Level): number {
  switch (level) {
    case Level.Low: case Level.Mid: return 0;
    case Level.High: return 1;
    default: { const never: never = level; throw new RangeError(\`no \${never}\`); }
  }
}
export async function later(level: Level) { switch (level) { case Level.Low: return 1; default: throw new Error("late"); } }
export const isHigh = (level: Level | undefined) => level === Level.High;
export function isLow(level: Level): level is Level.Low { return level === Level.Low; }`;

const after = generated(SOURCE, LOOSE);
const { LevelInfo } = after.exports;
const before = run(SOURCE).exports;
const VALUES = [0, 1, 2, 7, -1, "1", "High", null, undefined, NaN];
const outcome = (call) => {
  try {
    const result = call();
    return result instanceof Promise ? result.catch(({ name }) => `rejects ${name}`) : result;
  } catch ({ name }) {
    return `throws ${name}`;
  }
};

test("the summary names the class, and the style is still plain", () => {
  expect(after.enums).toMatchObject([
    { style: "plain", infoClass: "LevelInfo", fields: ["label", "hint", "size", "tone", "code"] },
  ]);
  expect(after.code).not.toMatch(/HINTS|LOOKS|SOUNDS|CODES/);
});

test.each("text sizeOf toneOf codeOf cost rank strict later isHigh isLow".split(" "))(
  "%s does what it did, for members and for anything else",
  async (name) => {
    for (const value of VALUES) {
      const expected = await outcome(() => before[name](value, 5));
      expect(await outcome(() => after.exports[name](value, 5)), String(value)).toEqual(expected);
      expect(await outcome(() => LevelInfo.of(value)[name](5)), String(value)).toEqual(expected);
    }
  },
);

test("each member has one instance, and `of` never throws", () => {
  expect([0, 1].map(LevelInfo.of)).toStrictEqual([LevelInfo.of(0), LevelInfo.of(1)]);
  expect(LevelInfo.of(2)).toBe(LevelInfo.of(2));
  expect(VALUES.filter((value) => LevelInfo.of(value).isKnown)).toEqual([0, 1, 2]);
});

test("exported tables and all of plain style stay", () => {
  expect(Object.entries(after.exports.LABELS)).toEqual(Object.entries(before.LABELS));
  expect([LevelInfo.count, LevelInfo.names, ["High"].map((each) => LevelInfo.parse(each))]).toEqual(
    [3, ["Low", "Mid", "High"], [2]],
  );
  expect([1, 9].map(LevelInfo.isDefined)).toEqual([true, false]);
});

test("a new member does not compile until it has its answers", () => {
  const grown = after.code.replace("High: 2,", "High: 2, Top: 3,");
  expect(errorsIn(grown, LOOSE).join()).toMatch(/Property '3' is missing.*specs/);
});

test("views keep the order of their rows, and a table that could differ stays as it is", () => {
  const { code } = agreeing(
    `export enum Level { A = "a", B = "b" }
    ${PARSED}
    export const FIRST: Record<Level, { x: number; y: string }> = { [Level.B]: { x: 1, y: "" }, [Level.A]: { x: 2, y: "" } };
    export const OTHER: Record<Level, number> = { [Level.A]: 1, [Level.B]: 2 };
    export const FIXED = { [Level.B]: 1, [Level.A]: 2 } as const;
    const FILLED: Record<Level, number> = { [Level.B]: 1, [Level.A]: 2 };
    const MADE = { [Level.B]: "b".repeat(2), [Level.A]: "a" };
    Object.assign(FILLED, { a: 9 });
    console.log(FIRST, OTHER, FIXED, FILLED[Level.A], MADE[Level.B]);`,
    LOOSE,
  );
  expect(code.match(/\w+(?=.* = LevelInfo.tableOf)/g)).toContain("FIRST");
  expect(code.match(/tableOf\(/g)).toHaveLength(1);
});

test("@lookup gives the value", () => {
  const { exports } = generated(
    `export enum Level { A, B }\n${PARSED}\n/** @lookup */ const CODES = { [Level.A]: "x", [Level.B]: "y" };`,
    LOOSE,
  );
  expect([exports.LevelInfo.fromCode("x"), exports.LevelInfo.tryFromCode("z")]).toEqual([
    0,
    undefined,
  ]);
  expect(() => exports.LevelInfo.fromCode("z")).toThrow(RangeError);
});

test.each([
  ['enum Level { A = <any>"a", B = <any>"b" }', "a"],
  ["enum Level { A = 1, B = Infinity }", 1],
])("it stands beside %s, which stays", (declaration, value) => {
  const { code, exports, enums } = agreeing(
    `export ${declaration}
    export function isFirst(level: Level): boolean { return level === Level.A; }
    console.log(isFirst(Level.A), isFirst(Level.B), Level);`,
    { target: ts.ScriptTarget.ES2022, noUnusedLocals: true },
  );
  expect([code.startsWith(`export ${declaration}`), enums[0].infoClass]).toEqual([
    true,
    "LevelInfo",
  ]);
  expect(exports.LevelInfo.of(value).isKnown).toBe(true);
});

test("a written @style plain folds nothing", () => {
  const { code, enums } = generated(`/** @style plain */ ${SOURCE}`, LOOSE);
  expect([enums[0].infoClass, code.includes("const HINTS")]).toEqual([undefined, true]);
});
