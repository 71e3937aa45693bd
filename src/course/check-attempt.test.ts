import { describe, expect, test } from "vitest";
import { connectToThread } from "../sandbox/testing/thread.ts";
import { checkAttempt } from "./check-attempt.ts";
import {
  afterAdding,
  avoids,
  demandsAnswers,
  forAll,
  gives,
  goal,
  neverAsks,
  notices,
  range,
  refuses,
  same,
  staysClosed,
  throws,
} from "./checks.ts";
import { STANDING_GOALS } from "./goal.ts";
import { check, compiler } from "./testing/check.ts";

/** The result of one goal, with the text under its span. */
async function tryGoal(attempt: string, ...checks: Parameters<typeof goal>[1][]) {
  const [result] = (await check({ goals: [goal("Goal", ...checks)] }, attempt)).goals;
  const text = attempt.replaceAll("\r\n", "\n");
  return { ...result, at: result.span && text.slice(result.span.start, result.span.end) };
}

const SIZE = `
export class Size {
  static readonly Small = new Size("Small", 250);
  static readonly Large = new Size("Large", 450);
  static readonly values = [Size.Small, Size.Large];
  constructor(readonly name: "Small" | "Large", readonly ml: number) {}
}
export function litres(size: Size) { return size.ml / 100; }`;

describe("behaviour", () => {
  test("a wrong result gives both values and the function to look at", async () => {
    expect(
      await tryGoal(SIZE.replaceAll("\n", "\r\n"), gives("litres(Size.Small)", 0.25)),
    ).toMatchObject({
      met: false,
      expected: "0.25",
      actual: "2.5",
      at: "litres",
    });
  });

  test("over many inputs, the first that fails is named", async () => {
    const inputs = { size: "Size.values", n: range(0, 3) };
    expect(await tryGoal(SIZE, forAll(inputs, "size.ml * n", "250 * n"))).toMatchObject({
      message: "`size.ml * n` gives the wrong result where `size` is `Size.Large` and `n` is `1`.",
      expected: "250",
      actual: "450",
    });
    const refusing = forAll({ n: [1] }, "litres(Size.Small)", "throw new RangeError()");
    expect(await tryGoal(SIZE, refusing)).toMatchObject({
      expected: "throws RangeError",
      actual: "2.5",
    });
  });

  test("a copy of a member is not the member", async () => {
    expect(await tryGoal(SIZE, same('new Size("Small", 250)', "Size.Small"))).toMatchObject({
      met: false,
      expected: "Size.Small",
      actual: 'Size { name: "Small", ml: 250 }',
    });
  });

  test("instances that hide their state are never taken for equal", async () => {
    const attempt = "export class Box { #n; constructor(n: number) { this.#n = n; } }";
    expect(await tryGoal(attempt, same("new Box(1)", "new Box(2)"))).toMatchObject({ met: false });
  });

  test("an error must have the right class and words", async () => {
    const attempt = 'export function f() { throw new TypeError("no cup"); }';
    expect(await tryGoal(attempt, throws("f()", "Error", "cup"))).toMatchObject({ met: true });
    expect(await tryGoal(attempt, throws("f()", "Error", "mug"))).toMatchObject({ met: false });
    expect(await tryGoal(attempt, throws("f()", "RangeError"))).toMatchObject({
      expected: "throws RangeError",
      actual: "throws TypeError: no cup",
    });
    expect(await tryGoal(attempt, gives("f()", undefined))).toMatchObject({ met: false });
  });

  test("code that throws as it loads is shown its line", async () => {
    const attempt = 'export const n = 1;\n\nJSON.parse("{");\n';
    expect(await tryGoal(attempt, gives("n", 1))).toMatchObject({
      met: false,
      at: 'JSON.parse("{");',
    });
  });

  test("an endless loop fails its own goal only", async () => {
    const attempt = "export const n = await 1; export function spin() { for (;;); }";
    const goals = [goal("Spins", gives("spin()", undefined)), goal("Counts", gives("n", 1))];
    expect((await check({ goals }, attempt, { timeLimitMs: 2000 })).goals).toMatchObject([
      { met: false, message: expect.stringContaining("endless loop") },
      { met: true },
    ]);
  });
});

describe("types", () => {
  test("a missing export is named", async () => {
    expect(await tryGoal("const n = 1;", gives("n", 1))).toMatchObject({
      message: "The code exports nothing called `n`.",
    });
  });

  test.each(["Cup.Small = 1", "Size.Medium = Size.Small", "Size.all.push(Size.Small)"])(
    "%s is not refused merely for a missing name",
    async (code) =>
      expect(await tryGoal(SIZE, refuses(code, "read-only"))).toMatchObject({ met: false }),
  );

  test.each([
    ["Size.Small = Size.Small", "read-only"],
    ['new Size("Small", 250)', "private"],
    ["litres(250)", "wrong type"],
  ] as const)("%s is refused as %s, and for no other reason", async (code, reason) => {
    const attempt = SIZE.replace("constructor", "private constructor");
    const reasons = ["read-only", "private", "wrong type"] as const;
    const goals = reasons.map((each) => goal(each, refuses(code, each)));
    const met = (await check({ goals }, attempt)).goals.filter(({ met }) => met);
    expect(met.map(({ title }) => title)).toEqual([reason]);
  });

  test("a missing argument does not pass for a private constructor", async () => {
    expect(await tryGoal(SIZE, refuses('new Size("Small")', "private"))).toMatchObject({
      met: false,
      expected: "an error because it is private",
      actual: "Expected 2 arguments, but got 1.",
    });
  });

  test("a syntax error fails every goal, at its place", async () => {
    const { goals } = await check(
      { goals: [goal("One", gives("1", 1)), ...STANDING_GOALS] },
      "let = = 1",
    );
    expect(goals).toMatchObject(Array(3).fill({ met: false, span: { start: 6 } }));
  });

  test("a check that is not TypeScript is the lesson's fault", async () => {
    await expect(tryGoal(SIZE, refuses("Size.Small = = 1", "read-only"))).rejects.toThrow(
      "Size.Small = = 1",
    );
  });

  test.each([
    "let a: any;",
    "const a = 1 as any;",
    "let a: Array<any>;",
    "type Loose = ReturnType<typeof JSON.parse>;",
    '// @ts-ignore\nconst a: number = "";',
    '/* @ts-expect-error */\nconst a: number = "";',
    '// @ts-nocheck\nconst a: number = "";',
  ])("switching the checker off is seen: %s", async (attempt) => {
    expect((await check({ goals: STANDING_GOALS }, attempt)).goals).toMatchObject([
      { met: true },
      { met: false, span: expect.anything() },
    ]);
  });

  test("the same words in strings, names and prose are not", async () => {
    const attempt =
      '// Takes any size.\nconst any = "// @ts-ignore";\nconst row = JSON.parse(any.slice(0, 0) + 1);';
    expect((await check({ goals: STANDING_GOALS }, attempt)).passed).toBe(true);
  });
});

describe("structure", () => {
  test("a construct is found in a helper, but not in unrelated code or a comment", async () => {
    const attempt = `
      const pick = (n: number) => { switch (n) { default: return 1; } };
      export const indirect = () => pick(1);
      export const clean = () => 1; // switch (n) {}`;
    expect(await tryGoal(attempt, avoids("indirect", "switch"))).toMatchObject({
      at: "switch (n) { default: return 1; }",
    });
    expect(await tryGoal(attempt, avoids("clean", "switch"))).toMatchObject({ met: true });
  });
});

describe("what earlier lessons taught", () => {
  const TAGGED = `export class Size {
    static readonly Small = Size.of("small", 0);
    static readonly Large = Size.of("large", 1);
    private static of(tag: string, id: number) { return new Size(tag, id); }
    private constructor(readonly tag: string, readonly id: number) {}
    MORE
  }`;
  const checks = [...staysClosed("Size").checks, neverAsks("Size"), demandsAnswers("Size")];

  test.each([
    ["static readonly values: readonly Size[] = [Size.Small, Size.Large];", undefined],
    ["static readonly values = [Size.Small, Size.Large];", "values"],
    ["label = 1;", "label"],
    ["set label(n: number) {}", "label"],
    ["isBig() { return this.id === 1; }", "this.id === 1"],
    ['isBig() { return this.tag.startsWith("l"); }', 'this.tag.startsWith("l")'],
    ["ml() { return [250, 450][this.id]; }", "[250, 450][this.id]"],
    ["static readonly ML = { small: 1, large: 2 };", "{ small: 1, large: 2 }"],
    [
      "static readonly Huge = Size.big(); private static big(id = 2) { return new Size('', id); }",
      "id",
    ],
  ])("%s", async (more, at) => {
    expect(await tryGoal(TAGGED.replace("MORE", more), checks)).toMatchObject({ met: !at, at });
  });

  test("a subclass is a tag too", async () => {
    const attempt = `export class Size { ml(): number { return this instanceof Big ? 450 : 250; } }
      class Big extends Size {}
      export namespace Size { export const Small = new Size(); export const Large = new Big(); }`;
    expect(await tryGoal(attempt, neverAsks("Size"))).toMatchObject({ at: "this instanceof Big" });
  });
});

describe("several files", () => {
  const files = (more: string) => `// @filename: size.ts${SIZE}
    // @filename: shop.ts
    import { Size } from "./size";
    export const cups = (size: Size) => 900 / size.ml;
    ${more}
    // @filename: main.ts
    import "./shop";`;

  test("a failure has its place in the whole text", async () => {
    const added = afterAdding(
      { to: "Size", name: "Huge", like: "Large" },
      gives("cups(Size.Huge)", 1),
    );
    expect(await tryGoal(files(""), added)).toMatchObject({ actual: "2", at: "cups" });
    expect(await tryGoal(files("let n: any;"), STANDING_GOALS[1].checks)).toMatchObject({
      at: "any",
    });
    expect(await tryGoal(files('JSON.parse("{");'), gives("1", 1))).toMatchObject({
      at: '    JSON.parse("{");',
    });
  });
});

describe("a new member", () => {
  const huge = { to: "Size", name: "Huge", like: "Large" };

  test("is copied with its literals replaced, and joins the list and the names", async () => {
    const result = await tryGoal(
      SIZE,
      afterAdding(
        { ...huge, replacing: [[450, 900]] },
        gives("[Size.Huge.name, Size.Huge.ml]", ["Huge", 900]),
        same("Size.values", "[Size.Small, Size.Large, Size.Huge]"),
      ),
    );
    expect(result).toMatchObject({ met: true });
    expect(await tryGoal(SIZE, notices(huge))).toMatchObject({ met: false });
    expect(await tryGoal(SIZE, notices({ ...huge, without: 450 }))).toMatchObject({ met: true });
  });

  test("joins a list beside the class, but not a table or a function's own list", async () => {
    const attempt = `${SIZE}
      export const all = [Size.Small, Size.Large];
      export const table = [[Size.Small, 1], [Size.Large, 2]];
      export const own = () => [Size.Small, Size.Large];`;
    const lengths = gives("[all.length, table.length, own().length]", [3, 2, 2]);
    expect(await tryGoal(attempt, afterAdding(huge, lengths))).toMatchObject({ met: true });
  });

  test("leaves spans pointing into the attempt as written", async () => {
    expect(await tryGoal(SIZE, afterAdding(huge, gives("litres(Size.Huge)", 0.45)))).toMatchObject({
      message:
        "Suppose a colleague adds `Size.Huge` by copying `Large`. `litres(Size.Huge)` gives the wrong result.",
      at: "litres",
    });
  });

  test("is not noticed through an error that was there before, or a clash of names", async () => {
    expect(await tryGoal(`${SIZE} const n: string = 1;`, notices(huge))).toMatchObject({
      met: false,
    });
    expect(await tryGoal(SIZE, notices({ ...huge, name: "Small" }))).toMatchObject({
      met: false,
      at: "Small",
    });
  });

  test("of a string enum gets a text", async () => {
    const attempt = 'export enum Size { Large = "L" }';
    expect(await tryGoal(attempt, afterAdding(huge, gives("Size.Huge", "Huge")))).toMatchObject({
      met: true,
    });
  });
});

test("an aborted or overtaken check gives no report", async () => {
  const lesson = { goals: [goal("One", gives("1", 1))] };
  const options = { compiler, connect: connectToThread };
  expect(
    await checkAttempt(lesson, "", { ...options, signal: AbortSignal.abort() }),
  ).toBeUndefined();
  const both = await Promise.all([
    checkAttempt(lesson, "1", options),
    checkAttempt(lesson, "2", options),
  ]);
  expect(both).toMatchObject([undefined, { passed: true }]);
});
