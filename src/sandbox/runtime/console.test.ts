import { describe, expect, it } from "vitest";
import { createConsole } from "./console.ts";
import { describeError } from "./describe-error.ts";
import { createInspector } from "./inspector.ts";
import { createNaming } from "./naming.ts";
import { formatTable } from "./table.ts";

const inspect = createInspector(createNaming(), describeError);

function printed(use: (console: ReturnType<typeof createConsole>) => void) {
  const lines: string[] = [];
  use(createConsole((_, format) => lines.push(format()), inspect, formatTable));
  return lines.join("\n");
}

const { UserState, Field, Permission, Lean } = new Function(`
  class UserState {
    static Banned = new UserState("Banned", 2, "B");
    static Deleted = new (class extends UserState {})("Deleted", 3, "D");
    static "on hold" = new UserState("on hold", 4, "H");
    constructor(name, value, code) {
      Object.freeze(Object.assign(this, { name, value, ordinal: value, code }));
    }
  }
  class Field {
    static name = Object.freeze(Object.assign(new Field(), { name: "name", value: 0, ordinal: 0 }));
  }
  class Permission {
    toId() { return "Aw"; }
    toString() { return "Read | Write"; }
    *[Symbol.iterator]() {}
  }
  class Lean {
    static One = new Lean("One", 1);
    static values = [Lean.One];
    constructor(name, value) { Object.freeze(Object.assign(this, { name, value })); }
    toString() { return this.name ?? "One | Two"; }
  }
  return { UserState, Field, Permission, Lean };`)();

describe("printing a value", () => {
  const cycle: Record<string, unknown> = {};
  cycle.self = cycle;
  const shared = {};
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const throwing = Object.defineProperty({}, "x", { enumerable: true, get: () => expect.fail() });

  it.each(
    [
      [UserState.Banned, `UserState.Banned { value: 2, code: "B" }`],
      [[UserState.Deleted, UserState["on hold"]], `[UserState.Deleted, UserState["on hold"]]`],
      [
        new UserState("Banned", 2, "B"),
        `UserState { name: "Banned", value: 2, ordinal: 2, code: "B" }`,
      ],
      [[Lean.One, new Lean(undefined, 3)], "[Lean.One, Lean(One | Two)]"],
      [Field.name, "Field.name { value: 0 }"],
      [Object.freeze(new Permission()), "Permission(Read | Write)"],
      [
        new Map([[UserState.Banned, new Set([1n])]]),
        "Map(1) { UserState.Banned => Set(1) { 1n } }",
      ],
      [[-0, null, undefined, Symbol("s"), "a\n"], `[-0, null, undefined, Symbol(s), "a\\n"]`],
      [[new Date(0), new Date(NaN), /a/g], "[1970-01-01T00:00:00.000Z, Invalid Date, /a/g]"],
      [[UserState, Math.max], "[[class UserState], [function max]]"],
      [[Array(1), Uint8Array.of(1)], "[[<empty>], Uint8Array(1) [1]]"],
      [cycle, "{ self: [Circular] }"],
      [{ a: shared, "b c": shared }, `{ a: {}, "b c": {} }`],
      [[[[[[[1]]]]]], "[[[[[[Array]]]]]]"],
      [throwing, "{ x: [Getter] }"],
      [new TypeError("a", { cause: 1 }), "TypeError: a\nCaused by: 1"],
    ].map(([value, text]) => ({ text, make: () => value })),
  )("gives $text", ({ make, text }) => {
    expect(inspect(make())).toBe(text);
  });

  it("survives a value that cannot be read", () => {
    expect(inspect([revoked.proxy])).toBe("[[Unreadable]]");
  });

  it("breaks long lines and shortens large values", () => {
    const long = "x".repeat(50);
    expect(inspect({ a: long, b: long })).toBe(`{\n  a: "${long}",\n  b: "${long}"\n}`);
    expect(inspect(Array(1e9))).toContain("… 999999900 more");
    let wide: unknown = 0;
    for (let depth = 0; depth < 5; depth++) wide = Array(100).fill(wide);
    expect(inspect(wide)).toContain("[Array]");
  });
});

describe("the console", () => {
  it("fills format specifiers", () => {
    const args = ["%c%s is %d%% %o", "color: red", UserState.Banned, 4.5, "a", "rest"];
    expect(printed((console) => console.log(...args))).toBe(`UserState.Banned is 4% "a" rest`);
    expect(printed((console) => console.log("%s %s", "%s"))).toBe("%s %s");
  });

  it("indents groups, counts and asserts", () => {
    const text = printed((console) => {
      console.group("g");
      console.count();
      console.count();
      console.groupEnd();
      console.assert(true, "fine");
      console.assert(false, "broken");
    });
    expect(text).toBe("g\n  default: 1\n  default: 2\nAssertion failed: broken");
  });

  it("draws tables", () => {
    expect(printed((console) => console.table([UserState.Banned], ["name", "code"]))).toBe(
      ["(index)  name      code", "-------  --------  ----", `0        "Banned"  "B"`].join("\n"),
    );
  });
});
