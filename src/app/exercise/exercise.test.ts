import { describe, expect, test } from "vitest";
import { inProcessCompiler } from "../../compiler/testing/in-process-worker.ts";
import { generate } from "../../node/index.ts";
import { connectToThread } from "../../sandbox/testing/thread.ts";
import { EXAMPLES } from "../playground/examples/examples.ts";
import { INVOICES } from "../playground/testing/invoices.ts";
import { encodeLink } from "../share/link-codec.ts";
import { parseRoute } from "../share/route.ts";
import { checkExercise } from "./check-exercise.ts";
import { deriveExercise } from "./derive-exercise.ts";
import { exerciseHash, readExercise, storageNameOf } from "./exercise-link.ts";
import { ANSWER, DEFINITION, PROJECT, PROJECT_ANSWER } from "./testing/sizes.ts";
import { vetExercise } from "./vet-exercise.ts";

const options = { compiler: inProcessCompiler(), connect: connectToThread, timeLimitMs: 20_000 };

async function unmet(attempt: string, definition = DEFINITION) {
  const derived = await deriveExercise(options.compiler, definition);
  const { passed, goals } = await checkExercise(derived, attempt, options);
  const failed = goals.filter(({ met }) => !met);
  expect(passed).toBe(failed.length === 0);
  return failed.map(({ span, ...goal }) => ({
    ...goal,
    at: span && attempt.slice(span.start, span.end),
  }));
}

describe("an answer", () => {
  test("passes when it is a class written by hand", async () => {
    expect(await unmet(ANSWER)).toEqual([]);
  });

  test("passes with the whole API, though the solution on show is lean", async () => {
    const { solution } = await deriveExercise(options.compiler, DEFINITION);
    const whole = generate(DEFINITION).code!;
    expect([solution, whole].map((code) => code.includes("static parse("))).toEqual([false, true]);
    expect(await unmet(whole)).toEqual([]);
  });

  test("fails when it is the untouched definition, or nothing", async () => {
    expect((await unmet(DEFINITION))[0]).toMatchObject({
      message: "It is still an enum.",
      at: "Size",
    });
    expect((await unmet(""))[0]?.message).toBe("Nothing is named `Size`.");
  });

  test.each([
    ['"large", 5', '"big", 5', { expected: '"large"', actual: '"big"', at: "label" }],
    [
      "this.each * count",
      "this.each * 2",
      { message: /`Size.Small.price\(0\)` differs/, expected: "0", actual: "6", at: "price" },
    ],
    ["new Size(1,", "new Size(2,", { title: /keeps its value/, expected: "1", actual: "2" }],
    [
      "[Size.Small, Size.Large]",
      "[Size.Large, Size.Small]",
      { expected: "[0, 1]", actual: "[1, 0]" },
    ],
    ["private constructor", "constructor", { message: /with `new`/ }],
    ["count: number", "count: any", { title: /compiles/, at: "any" }],
    ["  price(", "  // @ts-ignore\n  price(", { at: "@ts-ignore" }],
    ["): number {", "): string {", { message: /not assignable/, at: "return" }],
    ["price(", "cost(", { message: "The method price does not exist.", at: "Size" }],
    ["export class", "const LABELS = {};\nexport class", { message: /still stands/, at: "LABELS" }],
    ["export class", 'throw new Error("no");\nexport class', { message: /failed: .*no/ }],
    ["return this", "return ) this", { title: /compiles/ }],
  ])("fails when %s becomes %s", async (from, to, reason) => {
    const matchers = Object.entries(reason).map(([key, value]) => [
      key,
      value instanceof RegExp ? expect.stringMatching(value) : value,
    ]);
    expect((await unmet(ANSWER.replace(from, to)))[0]).toMatchObject(Object.fromEntries(matchers));
  });

  test("fails when its members are bare values", async () => {
    const attempt =
      "export class E { static A = 0; static values = [0]; private constructor() {} }";
    expect(await unmet(attempt, "export enum E { A }")).toMatchObject([{ actual: "undefined" }]);
  });

  test("passes as a flag set written by hand", async () => {
    const attempt = `export class P {
      static R = new P(1); static W = new P(2); static values = [P.R, P.W];
      private constructor(readonly value: number) {}
      with(...flags: P[]) { return new P(flags.reduce((all, f) => all | f.value, this.value)); }
      without(...flags: P[]) { return new P(flags.reduce((all, f) => all & ~f.value, this.value)); }
    }`;
    const definition = "/** @flags */ export enum P { R = 1 << 0, W = 1 << 1 }";
    expect(await unmet(attempt, definition)).toEqual([]);
    expect(await unmet(attempt.replace("& ~", "^ "), definition)).toHaveLength(1);
  });
});

describe("of several files", () => {
  test("an answer written by hand passes, and a fault is found in its file", async () => {
    expect(await unmet(PROJECT_ANSWER, PROJECT)).toEqual([]);
    expect(
      await unmet(PROJECT_ANSWER.replace("size.price(2)", "size.price(3)"), PROJECT),
    ).toMatchObject([{ title: "`pair` behaves as before", at: "pair" }]);
  });
});

describe("with a class beside the values", () => {
  const BESIDE = `export const Status = { Open: "open", Paid: "paid" } as const;
    export type Status = (typeof Status)[keyof typeof Status];
    export class StatusInfo {
      static readonly values = [Status.Open, Status.Paid];
      private constructor(readonly value: Status) {}
      static of(value: Status) { return new StatusInfo(value); }
      get isPaid() { return { open: false, paid: true }[this.value]; }
    }`;
  const definition = `import { z } from "zod";
    export enum Status { Open = "open", Paid = "paid" }
    z.nativeEnum(Status);
    const isPaid: Record<Status, boolean> = { [Status.Open]: false, [Status.Paid]: true };`;

  test("an answer written by hand passes", async () => {
    expect(await unmet(BESIDE, definition)).toEqual([]);
  });

  test("an answer must also serve a value that is no member", async () => {
    const attempt = BESIDE.replace(
      "{ open: false, paid: true }[this.value]",
      'this.value !== "open"',
    );
    expect(await unmet(attempt, definition)).toMatchObject([
      { message: expect.stringContaining('`StatusInfo.of("other").isPaid` differs'), at: "isPaid" },
    ]);
  });

  test("the goals name the class", async () => {
    const { goals } = await vetExercise({ definition: INVOICES }, options);
    expect(goals).toContain("`StatusInfo` is a class with a private constructor");
    expect(goals).toContain("The field `label` of `StatusInfo.of(value)` holds what `LABELS` held");
  });
});

describe("making an exercise", () => {
  const hasEnum = ({ definition }: { definition: string }) =>
    !/@(collection|valueObject|filename: .*\.cs)/.test(definition);

  test.each(EXAMPLES.filter(hasEnum))("works for the example $id", async ({ definition }) => {
    expect((await vetExercise({ definition }, options)).goals.length).toBeGreaterThan(3);
  });

  test("holds the teacher's solution to the goals", async () => {
    const vet = (solution: string) => vetExercise({ definition: DEFINITION, solution }, options);
    expect((await vet(ANSWER)).unchecked).toEqual([]);
    await expect(vet(ANSWER.replace('"large"', '"big"'))).rejects.toThrow(
      /^Your solution misses.*`label`.*"big"/,
    );
  });

  test("says what it cannot check", async () => {
    const definition = "export enum E { A }\nexport function f(e: E) { return missing(e); }";
    expect((await vetExercise({ definition }, options)).unchecked).toEqual([
      expect.stringContaining("The method `f`"),
      expect.stringContaining("`f` behaves as before"),
    ]);
  });

  test.each([
    ["const a = 1;", /no enum/],
    [EXAMPLES.find(({ id }) => id === "collections")!.definition, /needs an enum/],
    ["// @filename: a.ts\n// @filename: b.ts\nenum E {\n A = }", /^b.ts:2: /],
    ["enum E {\n A = }", /^Line 2: /],
    ['enum E { A }\nthrow new Error("boom");', /no results.*boom/],
  ])("refuses definition %#", async (definition, reason) => {
    await expect(vetExercise({ definition }, options)).rejects.toThrow(reason);
  });
});

describe("the link", () => {
  const exercise = {
    title: "Sizes",
    instructions: "Make it a **class**.",
    definition: "enum A { B }",
  };
  const open = (hash: string) => readExercise(parseRoute(hash).segments[0]!);

  test("version 1 opens, with the same place for its attempt", () => {
    expect(
      open(
        "#/exercise/1.104.FcoxCoAwDADAr4SMQXyAm-5OvqDUCMEawaSLpX83rsc1dPHCOOEmLxsOKGr-1OxyqwWv6WQQhwREuSQzojHWzoeo_CkOa71ghgYLdOwf.3514c9aa).",
      ),
    ).toEqual(exercise);
    expect(open(exerciseHash(exercise)!)).toEqual(exercise);
    expect(storageNameOf(exercise)).toBe("exercise/b9abda4c");
  });

  test("version 2 has a solution and hints, and is written only for what needs it", () => {
    const full = { ...exercise, solution: "class A {}", hints: ["Look at `B`."] };
    expect(
      open(
        "#/exercise/2.146.LYwxDsJADAS_snJ5QnkAHamhokRIOQUjrBw-CfsaovwdH0o7M7sruXhhOtJVvmx0IFHzT5tdqlrgS14Y4shIaS7ZLKUhqgc_RaVH0bC2N05YMWILZ7W03fwXXXX-EvW4vNG51gXZMY3TQPftBw.71a1ba6f",
      ),
    ).toEqual(full);
    expect(open(exerciseHash(full)!)).toEqual(full);
    expect(storageNameOf(full)).toBe(storageNameOf(exercise));
    expect(exerciseHash(exercise)).toMatch(/^#\/exercise\/1\./);
  });

  test("a bad one names its cause", () => {
    expect(open(exerciseHash(exercise)!.slice(0, -20))).toEqual({ cause: "truncated" });
    expect(readExercise(encodeLink({ ...exercise, title: 5 }, 1)!)).toEqual({ cause: "corrupt" });
    expect(readExercise(encodeLink(exercise, 3)!)).toEqual({ cause: "newer", version: 3 });
    for (const fault of [{ hints: "one" }, { hints: [1] }, { solution: null }])
      expect(readExercise(encodeLink({ ...exercise, ...fault }, 2)!)).toEqual({ cause: "corrupt" });
  });
});
