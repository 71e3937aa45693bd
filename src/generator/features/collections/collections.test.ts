import { describe, expect, test } from "vitest";
import { generate } from "../../../node/index.ts";
import { agreeing, errorsIn, generated } from "../../testing/oracle.ts";

const tools = (tags = "") => `
export interface Usable { use(): string }

/**
 * Something to work with.
 * @collection Tools ${tags}
 */
export abstract class Tool {
  abstract readonly id: number;
  /** @lookup */
  abstract readonly code: string | undefined;
  /** @lookup many */
  abstract readonly shelf: "top" | "low";
  use(): string { return \`using \${this.id}\`; }
}
export abstract class Powered extends Tool {
  protected constructor() { super(); }
  readonly volts: number = 18;
}
export class Saw extends Tool { id = 0; code = "s"; readonly shelf = "top"; }
/** @as Drill */
export class PowerDrill extends Powered {
  constructor() { super(); }
  id = 2; code = undefined; readonly shelf = "top";
}
/** @keep */
export class Toy extends Saw {}
/** @empty */
export class Hands extends Saw {}
`;

const faults = (source) =>
  generate(source)
    .diagnostics.filter(({ severity }) => severity !== "notice")
    .map(({ message }) => message);

const OPTIONS = ["@fresh", "@injectable", "@memberType Usable", "@ignoreCase"];
const COMBINATIONS = OPTIONS.reduce(
  (all, tag) => all.flatMap((each) => [each, `${each} ${tag}`]),
  [""],
);

test.each(COMBINATIONS)("a collection finds its members, with the tags [%s]", (tags) => {
  const { exports, code } = generated(tools(tags));
  const { Saw, PowerDrill, Powered, Hands } = exports;
  const all = tags.includes("@injectable") ? new exports.Tools() : exports.Tools;

  expect(all.names).toEqual(["Saw", "Drill"]);
  expect(all.values.map((each) => each.constructor)).toEqual([Saw, PowerDrill]);
  expect(all.fromId(0)).toBeInstanceOf(Saw);
  expect(all.fromName("Drill")).toBeInstanceOf(PowerDrill);
  expect(all.fromCode("s")).toBeInstanceOf(Saw);
  expect(all.allByShelf("top")).toHaveLength(2);
  expect(all.allByShelf("low")).toEqual([]);
  expect(all.ofType(Powered).map(({ id }) => id)).toEqual([2]);
  expect([all.nameOf(all.Drill), all.nameOf(all.empty)]).toEqual(["Drill", undefined]);
  expect(all.empty).toBeInstanceOf(Hands);
  for (const found of [all.tryFromId(9), all.tryFromName("toString"), all.tryFromCode("")])
    expect(found).toBeUndefined();
  expect(() => all.fromId(9)).toThrow(new RangeError("Unknown Tools id 9. Expected one of: 0, 2"));

  expect(all.Saw === all.fromId(0)).toBe(!tags.includes("@fresh"));
  expect(all.values[0] === all.values[0]).toBe(!tags.includes("@fresh"));
  expect(!!all.tryFromName("DRILL")).toBe(tags.includes("@ignoreCase"));
  expect(all.allByShelf("TOP")).toHaveLength(tags.includes("@ignoreCase") ? 2 : 0);
  expect(code).toContain("/** Something to work with. */");
  expect(code).not.toMatch(/@(?!keep)/);
});

test("accessors and ofType have the class's type, which @memberType hides", () => {
  const uses = "Tools.Drill.volts; Tools.ofType(Powered)[0]?.volts; Tools.fromId(0).id;";
  expect(errorsIn(generate(tools()).code + uses)).toEqual([]);
  expect(errorsIn(generate(tools("@memberType Usable")).code + uses)).toEqual([
    expect.stringContaining("'volts' does not exist on type 'Usable'"),
    expect.stringContaining("'id' does not exist on type 'Usable'"),
  ]);
});

test.each(["", "@fresh"])("factories make members that need arguments [%s]", (tags) => {
  const { exports, code } = generated(`
    /** @collection Jobs @injectable ${tags} */
    export abstract class Job { abstract name: string }
    export class Idle extends Job { name = "idle" }
    export class Mail extends Job { name: string; constructor(to: string) { super(); this.name = to } }`);
  const { Jobs, Mail, Idle } = exports;
  const fake = Object.assign(new Idle(), { name: "fake" });
  expect(new Jobs({ Mail: () => new Mail("a") }).names).toEqual(["idle", "a"]);
  expect(new Jobs({ Mail: () => new Mail("b"), Idle: () => fake }).fromName("fake")).toBe(fake);
  expect(() => new Jobs({ Mail: () => new Mail("idle") })).toThrow(
    "Two members of Jobs have the name idle",
  );
  expect(errorsIn(`${code}new Jobs({});`)).toEqual([expect.stringContaining("'Mail' is missing")]);
});

describe("a repeated id", () => {
  const twice = (base, body) => `
    const SEVEN = 7;
    /** @collection All */
    export abstract class B { ${base} }
    export class X extends B { ${body} }
    export class Y extends B { ${body} }`;

  test.each([
    ["abstract id: number", "id = 7"],
    ["abstract id: number", "id: number = SEVEN"],
    ["id = 3 + 4", ""],
    ["abstract get id(): number", "get id() { return 7 }"],
    ["constructor(readonly id: number) {}", "constructor() { super(7) }"],
    ["constructor(readonly id = 7) {}", ""],
    ["id: number; constructor(n: number) { this.id = n }", "constructor(n = 7) { super(n) }"],
    [
      "id: number; constructor(o: { n: number }) { this.id = o.n }",
      "constructor() { super({ n: 7 }) }",
    ],
  ])("is seen in %s with %s", (base, body) => {
    expect(faults(twice(base, body))).toEqual(["X and Y both have the id 7."]);
  });

  test.each([
    ["id = 7; constructor() { this.id += Math.random() }", ""],
    ["id = 7", "constructor() { super(); if (new.target.name === 'Y') this.id = 8 }"],
  ])("is not guessed in %s with %s", (base, body) => {
    expect(faults(twice(base, body))).toEqual([]);
  });

  test("that is computed is refused when the module loads", () => {
    expect(() => generated(twice("abstract id: number", "id: number = Math.abs(SEVEN)"))).toThrow(
      "Two members of All have the id 7",
    );
  });
});

test("members keep names that the class or JavaScript has too", () => {
  const { exports, codes } = generated(`
    /** @collection All */
    abstract class T { abstract id: bigint }
    class Map extends T { id = 1n }
    class RangeError extends T { id = 2n }
    /** @as values */
    class JSON extends T { id = 3n }`);
  expect(exports.All.$values).toEqual([
    exports.All.Map,
    exports.All.RangeError,
    exports.All.values,
  ]);
  expect(exports.All.Map).toBeInstanceOf(exports.Map);
  expect(() => exports.All.fromId(4n)).toThrow("Unknown All id 4. Expected one of: 1, 2, 3");
  expect(codes).toContain("name-taken");
});

test("an enum beside the collection becomes a class, and serves as a key", () => {
  const { exports } = agreeing(`
    export enum Kind { Small, Large }
    /** @collection Boxes */
    export abstract class Box {
      /** @lookup ofKind */
      abstract readonly kind: Kind;
    }
    export class Crate extends Box { readonly kind: Kind = Kind.Large }
    console.log(new Crate().kind === Kind.Large);`);
  expect(exports.Boxes.ofKind(exports.Kind.fromName("Large"))).toBe(exports.Boxes.Crate);
  expect(exports.Boxes.tryOfKind(exports.Kind.Small)).toBeUndefined();
});

test.each([
  "/** @collection All */ export abstract class B<T> { abstract id: T; abstract put: (x: T) => void }",
  "export abstract class B<T> { abstract id: T; abstract put: (x: T) => void }\n/** @collection All */\nexport type Any = B<number>;",
])("a generic base: %s", (base) => {
  const source = `${base}\nexport class X extends B<number> { id = 1; put = (_: number): void => {} }`;
  expect(generated(source).exports.All.names).toEqual(["X"]);
});

test("a subclass through a mixin is found", () => {
  const source = `/** @collection All */
    export abstract class B { id = 1 }
    const loud = <C extends abstract new (...all: any[]) => object>(Base: C) => {
      abstract class Loud extends Base { shout() {} }
      return Loud;
    };
    export class X extends loud(B) {}`;
  expect(generated(source, {}).exports.All.names).toEqual(["X"]);
});

test.each(["", "@fresh @injectable"])("a collection with no members yet compiles [%s]", (tags) => {
  const { codes } = generated(`/** @collection All ${tags} */ export abstract class B { id = 1 }`);
  expect(codes).toEqual(["file-only", "no-subclass"]);
});

test.each([
  ["/** @collection */ export abstract class B {}", "takes the name of the class"],
  ["/** @collection class */ export abstract class B {}", "with a capital"],
  ["/** @collection B */ export abstract class B {}", "already has B"],
  ["/** @collection All */ export class B {}", "needs an abstract class"],
  ["/** @collection All */ export interface B {}", "belongs on a named abstract class"],
  ["/** @collection All */ export type B = string;", "needs a class"],
  ["/** @collection All @from a, */ export abstract class B {}", "repeat the tag"],
  ["/** @collection All @from @acme/a */ export abstract class B {}", "no packages are installed"],
  ["/** @collection All @memberType Gone */ export abstract class B {}", '"Gone" is none'],
  ["/** @collection All @memberType Date */ export abstract class B {}", "B does not implement"],
  ["/** @collection All */ abstract class B { /** @lookup */ a = [1] }", "holds number[]"],
  ["/** @collection All */ abstract class B { /** @lookup */ private a = 1 }", "public field"],
  [`${tools()}/** @empty */ export class Z extends Saw {}`, "Hands is already the @empty"],
  [`${tools()}/** @as prototype */ export class Z extends Saw {}`, "a property called prototype"],
  [`${tools()}export class Drill extends Saw {}`, 'both have the name "Drill"'],
  [`${tools()}export class Z extends Powered { id = 5 }`, "or is not public"],
])("a fault is named (%#)", (source, message) => {
  expect(faults(source)).toContainEqual(expect.stringContaining(message));
});
