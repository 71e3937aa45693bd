import { describe, expect, test } from "vitest";
import { connectToThread } from "../../../sandbox/testing/thread.ts";
import { EXAMPLES } from "../examples/examples.ts";
import { summarize } from "./report.ts";
import { probeKit } from "./testing/probe-kit.ts";
import { verify } from "./verify.ts";

/** `spoil` stands for a fault in the generator: it replaces a text in the generated JavaScript. */
async function check(definition: string, spoil?: [string, string], timeLimitMs = 20_000) {
  const kit = await probeKit(definition);
  if (spoil) expect(kit.generated).toContain(spoil[0]);
  const generated = spoil ? kit.generated.replace(...spoil) : kit.generated;
  const checks = await verify({ ...kit, generated }, { timeLimitMs }, connectToThread);
  return {
    checks,
    verdicts: Object.fromEntries(checks.map(({ title, verdict }) => [title, verdict])),
    of: (title: string) => checks.find((each) => each.title === title)!,
  };
}

const SHOP = `
  enum Size { Small, Large, Big = Large }
  const labels: Record<Size, string> = { [Size.Small]: "little", [Size.Large]: "huge" };
  interface Box { /** @as grams */ weight: number; next: Size }
  const boxes: Record<Size, Box> = {
    [Size.Small]: { weight: 15, next: Size.Large },
    [Size.Large]: { weight: 95, next: Size.Small },
  };
  const fees = new Map<Size, (count: number) => number>([[Size.Large, (count) => count * 33]]);
  function price(size: Size, count: number, until?: Date): number {
    switch (size) {
      case Size.Small: return until && until < new Date() ? 0 : count * 11;
      case Size.Large: return count === 42 ? 777 : count;
    }
  }
  export async function total(order: { sizes: Size[]; note?: string }, tell: (size: Size) => void) {
    order.sizes.forEach((size) => tell(size));
    return order.sizes.map((size) => price(size, 1));
  }
  export function* sizes(...skipped: Size[]) { if (!skipped.includes(Size.Small)) yield Size.Small; }
  export function announce(size: Size): void { console.log("chosen", labels[size]); }
  export const USUAL = Size.Large;
  console.log("start", Size.Large, Math.random(), Date.now());`;

describe("agrees", () => {
  test("on tables, helpers, exports and output, exported or not", async () => {
    const { verdicts, of } = await check(SHOP);
    const titles = `Size labels boxes[…].weight boxes[…].next fees price total sizes announce USUAL`;
    expect(verdicts).toEqual(
      Object.fromEntries([...titles.split(" "), "Console output"].map((each) => [each, "agrees"])),
    );
    expect(of("boxes[…].weight").becomes).toBe(".grams");
    expect(of("boxes[…].next").cases[0]).toEqual({
      input: "Size.Small",
      raw: "1",
      generated: "Size.Large",
      agrees: true,
    });
  });

  test.each([
    ["plain style", `/** @style plain */ enum E { A = "a", B = "b" }`],
    ["a const enum", `const enum E { A, B }`],
    [
      "an as const object",
      `const E = { A: 1, B: 2 } as const; type E = (typeof E)[keyof typeof E];`,
    ],
  ])("on %s", async (_, head) => {
    const { verdicts } = await check(`${head}
      const rank: Record<E, number> = { [E.A]: 5, [E.B]: 6 };
      const isFirst = (e: E): boolean => e === E.A;`);
    expect(verdicts).toEqual({ E: "agrees", rank: "agrees", isFirst: "agrees" });
  });

  test("in namespaces, after a top-level await", async () => {
    const { verdicts } = await check(`
      export namespace Outer.Inner { export enum E { A, B } }
      export enum F { X, Y }
      export namespace F {
        export function flip(f: F): F { return f === F.X ? F.Y : F.X; }
        export function first(): F { return F.X; }
      }
      await Promise.resolve();`);
    expect(verdicts).toEqual({
      "Outer.Inner.E": "agrees",
      F: "agrees",
      "F.flip": "agrees",
      "F.first": "agrees",
    });
  });

  const definitions = EXAMPLES.filter(({ target }) => !target);

  test.each(definitions)("on the lean output of the example $id", async ({ id, definition }) => {
    const checks = await verify(
      await probeKit(definition, { lean: true }),
      { timeLimitMs: 20_000 },
      connectToThread,
    );
    // Verify makes no instances of exported classes, or of value objects.
    const classes = [...definition.matchAll(/^export (?:abstract )?class (\w+)/gm)];
    const titles = id === "value-objects" ? ["domainOf"] : classes.map((match) => match[1]);
    const unchecked = titles.map((title) => ({ title, verdict: "unchecked" }));
    expect(checks.filter(({ verdict }) => verdict !== "agrees")).toMatchObject(unchecked);
    expect(checks.length).toBeGreaterThan(0);
  });
});

describe("disagrees", () => {
  const OBSTACLE = `enum Level { Low, High }
    export function raise(level: Level): number { let next = level; next++; return next; }`;

  test("when a class is forced on an enum with an obstacle", async () => {
    expect(summarize((await check(OBSTACLE)).checks).verdict).toBe("agrees");
    const { checks, of } = await check(`/** @style class */ ${OBSTACLE}`);
    expect(summarize(checks).verdict).toBe("differs");
    expect(of("raise").cases[0]).toMatchObject({ input: "Level.Low", raw: "1", agrees: false });
  });

  test.each([
    ["boxes[…].weight", "95", "96"],
    ["fees", "* 33", "* 34"],
    ["price", "777", "778"],
    ["total", "tell(size)", "0"],
    ["sizes", "yield Size.Small", "yield Size.Large"],
    ["announce", '"chosen"', '"picked"'],
    ["USUAL", "USUAL = Size.Large", "USUAL = Size.Small"],
    ["Console output", '"start"', '"begin"'],
  ])("on %s alone when that is spoiled", async (title, from, to) => {
    const { checks } = await check(SHOP, [from, to]);
    expect(checks.filter(({ verdict }) => verdict !== "agrees")).toMatchObject([
      { title, verdict: "differs" },
    ]);
  });

  test("when a member comes out where a number did", async () => {
    const definition = "enum E { A } export function raw(e: E): unknown { return Number(e); }";
    const { verdicts } = await check(definition, ["Number(this.value)", "this"]);
    expect(verdicts.raw).toBe("differs");
  });

  test("when only the generated code fails to load", async () => {
    const { checks } = await check(SHOP, ['"start"', "null.start"]);
    expect(checks).toMatchObject([{ title: "Loading the file", verdict: "differs" }]);
  });
});

describe("says what it could not check", () => {
  test("in a file that loads", async () => {
    const { checks, of } = await check(`enum E { A }
      export class Cart { items: E[] = []; }
      declare const host: string;
      export function add(e: E, cart: Cart) { cart.items.push(e); }
      export function address(e: E) { return host + e; }
      export function refuse(e: E): never { throw new Error("no " + e); }
      export function later(e: E) { return () => e; }
      export function id(e: E) { return crypto.randomUUID() + e; }
      function local() { enum Inner { X } return Inner.X === Inner.X; }`);
    expect(of("Cart").finding).toMatch(/class is checked only/);
    expect(of("add").finding).toBe("No sample value can be made for cart: Cart.");
    expect(of("address").finding).toMatch(/host is not defined/);
    expect(of("refuse").finding).toMatch(/for every sample/);
    expect(of("later").finding).toMatch(/hold functions/);
    expect(of("id").finding).toMatch(/another result each time/);
    expect(of("Inner").finding).toMatch(/private to a function/);
    expect(summarize(checks).text).toBe(
      "The raw and the generated code agree on 1 case. 7 parts could not be checked.",
    );
  });

  test("when the raw enum is only declared", async () => {
    const { verdicts } = await check(`declare enum E { A = 1 }
      const module = 1; function f(e: E) { return 1; }`);
    expect(verdicts).toEqual({ E: "unchecked", f: "unchecked" });
  });

  test("and goes on after an endless loop", async () => {
    const definition =
      "enum E { A } function spin(e: E) { for (;;); } function one(e: E) { return 1; }";
    const { verdicts } = await check(definition, undefined, 1500);
    expect(verdicts).toEqual({ E: "agrees", spin: "unchecked", one: "agrees" });
  });
});

describe("with stand-ins for what is missing", () => {
  const FILE = `import { t, track, isBeta } from "./app";
    import type { Row } from "./row";
    /** @style class */ enum E { A, B }
    const LIMIT = isBeta ? 1 : 2;
    let greeting = "hello";
    const shout = () => void (greeting = "HELLO");
    if (process.env.LOUD) shout();
    const WORDS = ["a", "b"];
    track(WORDS[0]);
    const labels: Record<E, string> = { [E.A]: t("first"), [E.B]: t("second") };
    function own(e: E, row?: Row) { return e === E.A && WORDS[1]; }
    function limit(e: E) { return e === E.A ? LIMIT : 0; }
    function greet(e: E) { return e === E.A ? greeting : ""; }
    function report(e: E) { track("seen", e === E.A); }`;

  test("says which results rest on one, also through a constant or an assignment", async () => {
    const { checks } = await check(FILE);
    expect(Object.fromEntries(checks.map(({ title, finding }) => [title, finding]))).toEqual({
      E: "Agrees on 2 cases",
      own: expect.stringMatching(/^Agrees on \d+ cases$/),
      labels: "Agrees on 2 cases, with a stand-in for “./app”",
      limit: "Agrees on 2 cases, with a stand-in for “./app”",
      report: "Agrees on 2 cases, with a stand-in for “./app”",
      greet: "Agrees on 2 cases, with a stand-in for “process”",
    });
    expect(summarize(checks).text).toMatch(/, 8 of them with stand-ins for what is missing\.$/);
  });

  test.each([
    ["labels", '"second"', '"third"'],
    ["report", '"seen"', '"heard"'],
  ])("does not agree on %s when a stand-in is given something else", async (title, from, to) => {
    const { checks } = await check(FILE, [from, to]);
    expect(checks.filter(({ verdict }) => verdict !== "agrees")).toMatchObject([
      { title, verdict: "unchecked", finding: expect.stringMatching(/^Differs .* may be due to/) },
    ]);
  });
});
