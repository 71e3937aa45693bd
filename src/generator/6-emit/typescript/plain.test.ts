import { expect, test } from "vitest";
import { errorsIn, generated } from "../../testing/oracle.ts";

const { exports, code } = generated(`
/** @style plain */
export enum Level {
  /** @display Nothing at all */
  Off,
  /** @alias warn
   * @description Something is odd. */
  Warning,
  Default = Warning,
  "not-a-name" = -2,
}`);
const { Level, LevelInfo } = exports;

test("values stay primitives, with no reverse keys", () => {
  expect(Level).toEqual({ Off: 0, Warning: 1, Default: 1, "not-a-name": -2 });
  expect(LevelInfo).toMatchObject({
    names: ["Off", "Warning", "not-a-name"],
    values: [0, 1, -2],
    count: 3,
  });
});

test("its functions can be passed on", () => {
  expect([0, 1].map(LevelInfo.nameOf)).toEqual(["Off", "Warning"]);
  expect([0, 1].map(LevelInfo.displayName)).toEqual(["Nothing at all", "Warning"]);
  expect([0, 1].map(LevelInfo.description)).toEqual([undefined, "Something is odd."]);
  expect([0, 5, "0", "Off"].map(LevelInfo.isDefined)).toEqual([true, false, false, false]);
});

test("parses as a class does", () => {
  const texts = ["Off", "0", "Nothing at all", "Level.Default", "warn", "toString"];
  expect(texts.map((text) => LevelInfo.tryParse(text))).toEqual([0, 0, 0, 1, 1, undefined]);
  expect(LevelInfo.parse("OFF", { ignoreCase: true })).toBe(0);
  expect(() => LevelInfo.parse("x")).toThrow(
    'Unknown Level name "x". Expected one of: Off, Warning, not-a-name',
  );
});

test("members work as types and tell a union apart", () => {
  const uses = `
    type Entry = { level: Level.Off } | { level: Level.Warning; text: string };
    export const textOf = (entry: Entry): string => (entry.level === Level.Off ? "" : entry.text);
    // @ts-expect-error
    export const wrong: Level = 7;`;
  expect(errorsIn(code + uses)).toEqual([]);
});

test("a merged namespace keeps its functions", () => {
  const source = `/** @style plain */
    export enum E { A, B }
    export namespace E { export function last(): E { return E.B; } }`;
  const { E, EInfo } = generated(source, { noUnusedLocals: true }).exports;
  expect(EInfo.nameOf(E.last())).toBe("B");
});
