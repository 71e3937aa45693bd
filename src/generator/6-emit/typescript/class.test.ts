import { reactive } from "@vue/reactivity";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { GENERATED_LOCALS } from "../../base/model/naming.ts";
import { walk } from "../../base/syntax/nodes.ts";
import { OMITTABLE_PARTS as ALL_PARTS } from "../../base/tags/catalogue.ts";
import { errorsIn, generated } from "../../testing/oracle.ts";

const OMITTABLE_PARTS = ALL_PARTS.filter((part) => part !== "id");

const STATUS = `
export enum Status {
  /** @display Awaiting payment */
  Pending = "p",
  /**
   * @alias sent, "on, its way"
   * @description It has left.
   */
  Shipped = "s",
  /** @deprecated Use Shipped. */
  Posted = "x",
}`;

describe("a class", () => {
  const { exports, code } = generated(STATUS);
  const { Status } = exports;

  test("has frozen members in order", () => {
    expect({ ...Status.Shipped }).toEqual({
      name: "Shipped",
      value: "s",
      ordinal: 1,
      displayName: "Shipped",
      description: "It has left.",
    });
    expect(Status.names).toEqual(["Pending", "Shipped", "Posted"]);
    expect([Status.Pending, Status.values, Status.names].every(Object.isFrozen)).toBe(true);
    expect([Status.Posted, Status.Pending].sort((a, b) => a.compareTo(b))).toEqual([
      Status.Pending,
      Status.Posted,
    ]);
    expect(`${Status.Pending}`).toBe("Pending");
    expect(code).toContain("/** @deprecated Use Shipped. */\n  static readonly Posted");
  });

  test("finds members, and names the input and the choices when it cannot", () => {
    expect(Status.fromName("Shipped")).toBe(Status.Shipped);
    expect(Status.fromValue("s")).toBe(Status.Shipped);
    expect(() => Status.fromName("s")).toThrow(
      new RangeError('Unknown Status name "s". Expected one of: Pending, Shipped, Posted'),
    );
    expect(() => Status.fromValue("S")).toThrow(
      new RangeError('Unknown Status value "S". Expected one of: p, s, x'),
    );
    for (const key of ["toString", "__proto__", "constructor", "values", "shipped"]) {
      expect([Status.tryFromName(key), Status.tryFromValue(key), Status.tryParse(key)]).toEqual([
        undefined,
        undefined,
        undefined,
      ]);
    }
  });

  test("parses each spelling, and `by` chooses among them", () => {
    for (const text of ["Shipped", "Status.Shipped", "sent", "on, its way", "s"]) {
      expect(Status.parse(text)).toBe(Status.Shipped);
      expect(Status.parse(text.toUpperCase(), { ignoreCase: true })).toBe(Status.Shipped);
    }
    expect(Status.parse("Awaiting payment")).toBe(Status.Pending);
    expect(Status.tryParse("sent", { by: ["name"] })).toBeUndefined();
    expect(Status.tryParse("It has left.")).toBeUndefined();
    expect(Status.parse("It has left.", { by: ["description"] })).toBe(Status.Shipped);
    expect(() => Status.parse("lost")).toThrow(RangeError);
  });

  test("comes back from JSON and from structuredClone", () => {
    expect(JSON.stringify({ status: Status.Shipped })).toBe('{"status":"s"}');
    expect(Status.fromJSON("s")).toBe(Status.Shipped);
    expect(Status.fromJSON(structuredClone(Status.Shipped))).toBe(Status.Shipped);
    for (const wrong of [null, undefined, 1n, "Shipped", { value: "s" }, { toString: 1 }, ["s"]]) {
      expect(() => Status.fromJSON(wrong)).toThrow(RangeError);
    }
  });

  test("matches", () => {
    expect(
      Status.Shipped.match({ Pending: () => 1, Shipped: (it) => it.value, Posted: () => 3 }),
    ).toBe("s");
    expect(Status.Posted.match({ Pending: () => 1 }, (it) => it.name)).toBe("Posted");
    expect(() => Status.Posted.match({})).toThrow("No case for Status.Posted");
  });

  test("cannot be forged", () => {
    expect(() => new Status("Lost", "l")).toThrow(TypeError);
    const lookalike = Object.assign(Object.create(Status.prototype), Status.Pending);
    expect([Status.Pending, lookalike, { ...Status.Pending }, "p", null].map(Status.is)).toEqual([
      true,
      false,
      false,
      false,
      false,
    ]);
  });

  test("has members that differ in tests and stay themselves in a reactive store", () => {
    expect(Status.Pending).not.toEqual(Status.Shipped);
    expect(reactive({ status: Status.Pending }).status).toBe(Status.Pending);
  });

  test("has types that know the member", () => {
    const uses = `
      export const some: Status<"Pending" | "Shipped"> = Status.Pending;
      export const all: Status = some;
      export const value: "p" = Status.Pending.value;
      export function f(status: Status<"Pending" | "Shipped">): number {
        status.match({ Pending: (it): "p" => it.value, Shipped: () => "p" });
        switch (status.name) { case "Pending": return 1; case "Shipped": return 2; }
      }
      // @ts-expect-error
      export const other: Status<"Pending"> = Status.Shipped;
      // @ts-expect-error
      all.match({ Pending: () => 1, Shipped: () => 2 });
      // @ts-expect-error
      all.match({ Lost: () => 1 }, () => 2);
      // @ts-expect-error
      new Status("Pending", "p");
      // @ts-expect-error
      export const forged: Status = null! as Pick<Status, keyof Status>;`;
    expect(errorsIn(code + uses)).toEqual([]);
  });
});

test("zero is a value like any other", () => {
  const { E } = generated("enum E { Off, On }").exports;
  expect([E.fromValue(0), E.parse("0"), E.fromJSON(0)]).toEqual([E.Off, E.Off, E.Off]);
  expect(() => E.fromValue(42)).toThrow("42");
});

test("two names for one value are one member", () => {
  const { exports, codes } = generated("enum L { Low = 1, High, Default = Low }");
  const { L } = exports;
  expect([L.Default, L.fromName("Default"), L.parse("L.Default")]).toEqual([L.Low, L.Low, L.Low]);
  expect([L.Default.name, L.names, codes]).toEqual(["Low", ["Low", "High"], []]);
});

test("members keep names that a class already has", () => {
  const names = [
    "name",
    "length",
    "values",
    "$values",
    "parse",
    "constructor",
    "toString",
    "caller",
    "is",
  ];
  const { exports, diagnostics } = generated(`enum F { ${names.join(", ")} }`);
  const { F } = exports;
  expect(names.map((name) => F[name].name)).toEqual(names);
  expect(F.$$values).toHaveLength(names.length);
  expect(F.$parse("length")).toBe(F.length);
  expect(F.toString.match({}, () => "fallback")).toBe("fallback");
  expect(diagnostics[0].message).toBe(
    "The generated F.values is called $$values, because values is taken.",
  );
});

test.each(["Map", "RangeError", "JSON", "Name", "R", "N", "color", "Größe"])(
  "an enum can be called %s",
  (name) => {
    for (const style of ["class", "plain"]) {
      const { exports } = generated(`/** @style ${style} */ export enum ${name} { A, B }`);
      const api = exports[style === "class" ? name : `${name}Info`];
      expect(api.parse("B")).toBe(exports[name].B);
      expect(() => api.parse("C")).toThrow(RangeError);
    }
  },
);

test("an enum that a class's own variables would hide becomes plain", () => {
  const { code } = generated(`${STATUS.replace("}", "Sent = Shipped }")}
    /** @flags @open */ export enum Wide { A, /** @bit 70 */ B }
    export enum Narrow { A = 1 << 0 }
    /** @lookup many */ const rank = { [Status.Pending]: 1, [Status.Shipped]: 1 };`);
  const locals = new Set<string>();
  walk(ts.createSourceFile("", code, ts.ScriptTarget.ES2022), (node) => {
    const declares =
      ts.isParameter(node) || ts.isVariableDeclaration(node) || ts.isBindingElement(node);
    if (declares && ts.isIdentifier(node.name)) locals.add(node.name.text);
  });
  expect([...locals].filter((name) => !GENERATED_LOCALS.has(name))).toEqual([]);
  const { exports, codes } = generated("export enum value { A, B }");
  expect([exports.valueInfo.parse("B"), codes]).toEqual([1, ["plain-style"]]);
});

test("text comes back as it was written", () => {
  const name = 'a"b\\c`${d}\u2028';
  const source = `enum E {\n/** @display "x" \\ *\\/ \`\${y}\` </script>\n @description *\\/ z */\n${JSON.stringify(name)} = ${JSON.stringify(name)} }`;
  const member = generated(source).exports.E[name];
  expect(member).toMatchObject({
    name,
    value: name,
    displayName: '"x" \\ */ `${y}` </script>',
    description: "*/ z",
  });
});

test("@ignoreCase folds case without a locale, and an exact spelling wins", () => {
  const { exports, code } = generated("/** @ignoreCase */ enum E { IDLE, Ab, AB, ab }");
  const { E } = exports;
  expect(["idle", "Ab", "AB", "ab"].map((text) => E.parse(text).name)).toEqual([
    "IDLE",
    "Ab",
    "AB",
    "ab",
  ]);
  expect(["idle", "Ab", "AB", "ab"].map((text) => E.fromName(text).name)).toEqual([
    "IDLE",
    "Ab",
    "AB",
    "ab",
  ]);
  expect(E.tryParse("idle", { ignoreCase: false })).toBeUndefined();
  expect(code).not.toContain("Locale");
});

test.each([...OMITTABLE_PARTS.map((part) => [part]), [...OMITTABLE_PARTS]])(
  "@omit %s leaves a class that works",
  (...parts) => {
    const source = STATUS.replace("export", `/** @omit ${parts.join(", ")} */ export`).replace(
      "}",
      "Sent = Shipped }",
    );
    const { Status } = generated(source).exports;
    const present = OMITTABLE_PARTS.filter(
      (part) => (part === "json" ? "toJSON" : part) in Status.Pending || part in Status,
    );
    expect(present).toEqual(OMITTABLE_PARTS.filter((part) => !parts.includes(part)));
    expect(Status.values).toHaveLength(3);
  },
);

test("a long enum's error lists only the first choices", () => {
  const { E } = generated(
    `enum E { ${Array.from({ length: 300 }, (_, index) => `M${index}`)} }`,
  ).exports;
  expect(() => E.fromName("x")).toThrow(/M49, \.\.\.$/);
});

test("counted values are found by number alone, whatever untyped code passes", () => {
  const { Suit } = generated("export enum Suit { Clubs, Hearts }").exports;
  expect([0, -0, 1].map((value) => Suit.fromValue(value).name)).toEqual([
    "Clubs",
    "Clubs",
    "Hearts",
  ]);
  for (const input of ["0", "length", -1, 2, 0.5, NaN, 0n, null, undefined, [0]]) {
    expect(Suit.tryFromValue(input)).toBeUndefined();
    expect(() => Suit.fromJSON(input)).toThrow(RangeError);
  }
  expect(Suit.fromJSON(structuredClone(Suit.Hearts))).toBe(Suit.Hearts);
});
