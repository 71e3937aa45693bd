import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { bundled } from "../../../node/testing/bundle.ts";
import { agreeing, errorsIn, generated, run, STRICTEST } from "../../testing/oracle.ts";

const SUIT = "export enum Suit { Clubs, Diamonds, Hearts, Spades }";
const lean = (source, usedBy?) => generated(source, STRICTEST, { lean: true, usedBy });

test("four members take 25 lines and 300 bytes", async () => {
  const { code, exports } = lean(SUIT);
  expect(code.trimEnd().split("\n").length).toBeLessThanOrEqual(25);
  expect(gzipSync(await bundled(SUIT, "Suit", { lean: true })).length).toBeLessThanOrEqual(300);
  expect(Object.keys(exports.Suit)).toEqual(["Clubs", "Diamonds", "Hearts", "Spades", "values"]);
  expect(JSON.stringify(exports.Suit.values)).toBe("[0,1,2,3]");
  expect(`${exports.Suit.Hearts}`).toBe("Hearts");
  expect(Object.isFrozen(exports.Suit.Hearts)).toBe(true);
});

test("a member that is added to the class by hand is listed and found", () => {
  const { code } = lean(SUIT, "Suit.fromValue(1)");
  const added = code.replace(
    "  static readonly values",
    '  static Stars = new Suit("Stars", 9);\n$&',
  );
  expect(errorsIn(added, {})).not.toEqual([]);
  const { Suit } = run(added).exports;
  expect(Suit.values.at(-1)).toBe(Suit.Stars);
  expect(Suit.fromValue(9)).toBe(Suit.Stars);
});

test("one lean class does not pass for another with the same members", () => {
  const { code } = lean("export enum A { X, Y }\nexport enum B { X, Y }");
  expect(errorsIn(`${code}\nexport const a: A = B.X;`)).toHaveLength(1);
});

const USES = [
  "E.names",
  'E.fromName("B")',
  'E.tryFromName("Twin")',
  "E.fromValue(E.B.value)",
  "E.tryFromValue(E.B.value)",
  'E.parse("bee")',
  'E.tryParse("b", { ignoreCase: true })',
  "E.fromJSON({ ...E.B })",
  "E.fromJSON(E.B.toJSON())",
  "E.is(E.A)",
  "E.B.ordinal",
  "E.B.compareTo(E.A)",
  "E.B.match({ B: () => 1 }, () => 2)",
  '((name: EName) => name)("A")',
  '((b: E<"B">) => b.name)(E.B)',
];

test.for([
  ["numbers", "", "A = 1, /** @alias bee */ B = 4, Twin = A"],
  ["texts", "@json name", 'A = "a", /** @alias bee */ B = "b", Twin = A'],
  ["open numbers", "@open", "A, /** @alias bee */ B, Twin = A"],
])("each part of %s works alone as in the whole API", ([, tags, members]) => {
  const sourceOf = (name) => `/** ${tags} */ export enum ${name} { ${members} }\n`;
  // One enum for each use, so that one compilation serves them all.
  const source = USES.map((_, index) => sourceOf(`E${index}`)).join("");
  const uses = USES.map((use, index) => use.replace(/\bE(?=\.|<|Name)/g, `E${index}`));
  const print = (use) => `console.log(JSON.stringify(${use}));\n`;
  const isOfInstance = (use) => /\.B\.(ordinal|compareTo|match)/.test(use);
  const whole = generated(source).code;
  for (const group of [
    uses.filter((use) => !isOfInstance(use)),
    ...uses.filter(isOfInstance).map((use) => [use]),
  ]) {
    const usedBy = group.map(print).join("");
    const { code } = lean(source, usedBy);
    expect(code.length).toBeLessThan(whole.length * 0.8);
    expect(errorsIn(code + usedBy)).toEqual([]);
    expect(run(code + usedBy).printed).toEqual(run(whole + usedBy).printed);
  }
});

test.for([
  ["Suit.parse(", true],
  ['import { Suit as S } from "./generated"; S.parse("x")', true],
  ["const { parse } = Suit;", true],
  ["describe(Suit)", true],
  ["JSON.parse(text); // Suit.parse(text)", false],
])("in %s, parse is used: %s", ([usedBy, isUsed]) => {
  expect("parse" in lean(SUIT, usedBy).exports.Suit).toBe(isUsed);
});

test.for(["keys", "schema", "drizzle", "typeorm"])("@include %s brings what it calls", (part) => {
  const { exports } = lean(
    `/** @include ${part} */ ${SUIT}\n/** @open @include ${part} */ export enum Mixed { A = 1, B = "b" }`,
  );
  expect(Object.getOwnPropertyNames(exports.Suit).join()).toMatch(/fromKey|drizzle|typeorm/);
});

test("the class is generic only where the code picks members by type", () => {
  const source = `export enum Size { Small = "s", Large = "l" }
    const small: "s" = Size.Small;
    console.log(small);`;
  expect(agreeing(source, STRICTEST, { lean: true }).enums[0].style).toBe("class");
  const plain = `export enum Size { Small = "s", Large = "l" }\nconsole.log(Size.Small);`;
  expect(agreeing(plain, STRICTEST, { lean: true }).code).not.toContain("Size<");
});

test("plain style has the parts of Info that are named, and member types for a guard", () => {
  const { exports } = lean(`/** @style plain */ ${SUIT}`, 'SuitInfo.parse("Clubs")');
  expect(exports.SuitInfo.parse("Hearts")).toBe(2);
  expect(exports.SuitInfo.count).toBeUndefined();
  const { codes } = agreeing(
    `enum Step { A = "a", B = "b", C = "c" }
    function isLate(step: Step) { return step === Step.B || step === Step.C; }
    console.log(isLate((JSON.parse('{ "step": "b" }') as { step: Step }).step));`,
    {},
    { lean: true },
  );
  expect(codes).toEqual(["plain-style"]);
});

test("members that every function has as keys keep their order", () => {
  const { exports } = lean("export enum Key { first, length, name }");
  expect(exports.Key.values.map(String)).toEqual(["first", "length", "name"]);
});
