import fc from "fast-check";
import { expect, test } from "vitest";
import { generate } from "../../node/index.ts";
import { generated, run } from "../testing/oracle.ts";

const pairsOf = (type) => type.values.map(({ name, value }) => [name, value]);

test.each([
  ["evaluated values", "enum E { A = -2, B, C = 1 << 3, D = C + 1 }", { A: -2, B: -1, C: 8, D: 9 }],
  ["a const enum", "export const enum E { A = 'a', B = `${A}b` }", { A: "a", B: "ab" }],
  ["a declare enum", "declare enum E { A = 1, B = 1.5 }", { A: 1, B: 1.5 }],
  ["a declare const enum", "export declare const enum E { A, B }", { A: 0, B: 1 }],
  ["merged declarations", "enum E { A }\nenum E { B = 4, C }", { A: 0, B: 4, C: 5 }],
  ["mixed values", "enum E { A = 1, B = '1' };", { A: 1, B: "1" }],
  ["another enum's values", "enum D { X = 7 }\nenum E { A = D.X, B }", { A: 7, B: 8 }],
  ["no members", "enum E {}", {}],
  [
    "an as const object",
    "const E = { A: 1, 'b c': -2 } as const;\ntype E = (typeof E)[keyof typeof E];",
    { A: 1, "b c": -2 },
  ],
  [
    "a frozen object after its type",
    "export type E = typeof E[keyof typeof E]\nexport const E = Object.freeze({ A: 'a' } as const)",
    { A: "a" },
  ],
  [
    "bigints",
    "const E = { A: 1n, B: 2n ** 70n + 3n } as const;\ntype E = (typeof E)[keyof typeof E];",
    { A: 1n, B: 2n ** 70n + 3n },
  ],
  [
    "an enum in a declare block",
    "declare namespace api { const enum E { A = 3, B } }",
    { A: 3, B: 4 },
  ],
])("reads %s", (name, source, expected) => {
  const { E } = generated(source, name.includes("block") ? {} : undefined).exports;
  expect(pairsOf(E)).toEqual(Object.entries(expected));
  for (const member of E.values)
    expect(E.fromJSON(JSON.parse(JSON.stringify(member)))).toBe(member);
});

test("nested enums stay where they are", () => {
  const { exports, enums } = generated(
    `export namespace a.b { export enum E { X } }
     export function f(): string { enum Local { P, Q } return Local[Local.Q]; }`,
    { noUnusedLocals: true },
  );
  expect([exports.a.b.E.X.name, exports.f()]).toEqual(["X", "Q"]);
  expect(enums.map(({ exportPath }) => exportPath)).toEqual([["a", "b", "E"], undefined]);
});

test("a const enum that is used above its declaration moves up", () => {
  const { exports } = generated("export const first: E = E.B;\nexport const enum E { A, B }");
  expect(exports.first).toBe(exports.E.B);
});

test("an object with a type of its keys is not an enum", () => {
  const { diagnostics } = generate("const E = { a: 1 } as const; type E = keyof typeof E;");
  expect(diagnostics).toMatchObject([{ code: "no-enum" }]);
});

test("every comment carries over, and the generator's tags do not", () => {
  const comments = [
    "// file",
    "Doc of E.",
    "// open",
    "Doc of A.",
    "// after A",
    "/* before B */",
    "// last",
    "// tail",
    "// below",
  ];
  const { code } = generated(`// file

/**
 * Doc of E.
 * @ignoreCase
 */
export enum E { // open
  /** Doc of A.
   * @display a */
  A, // after A
  /* before B */ B,
  // last
} // tail

// below
`);
  expect(comments.filter((each) => code.split(each).length !== 2)).toEqual([]);
  expect(code).toContain("/** Doc of E. */\nexport class E");
  expect(code).not.toMatch(/@display|@ignoreCase/);
});

test("output follows the file's indentation and not its line ends", () => {
  const source = "/**\n * Doc.\n * More.\n */\nenum E {\n\tA,\n}\n";
  const { code } = generated(source);
  expect(code).toMatch(/^\t\treturn this\.name;$/m);
  expect(generate(source.replaceAll("\n", "\r\n")).code).toBe(code);
});

test("random enums have the names and values that the compiler gives them", () => {
  const name = fc.oneof(
    fc.stringMatching(/^[A-Za-z_$][\w$]{0,5}$/),
    fc.constantFrom("name", "values", "class", "a-b", "é", ""),
  );
  const initializer = fc.oneof(
    fc.constant(undefined),
    fc.integer({ min: -3, max: 9 }).map(String),
    fc.double({ noNaN: true, noDefaultInfinity: true }).map(String),
    fc
      .tuple(fc.nat(40), fc.constantFrom("+", "*", "%", ">>", "^"), fc.integer({ min: 1, max: 33 }))
      .map((parts) => parts.join(" ")),
    fc.string({ unit: "binary", maxLength: 4 }).map((text) => JSON.stringify(text)),
  );
  const members = fc.uniqueArray(fc.tuple(name, initializer), {
    selector: ([each]) => each,
    minLength: 1,
    maxLength: 8,
  });
  fc.assert(
    fc.property(members, (list) => {
      const lines = list.map(([each, value], index) => {
        const followsText = list[index - 1]?.[1]?.startsWith('"');
        return (
          JSON.stringify(each) + (value !== undefined || followsText ? ` = ${value ?? index}` : "")
        );
      });
      const source = `export enum E { ${lines.join(", ")} }`;
      const raw = run(source).exports.E;
      const { E } = run(generate(source).code).exports;
      for (const [each] of list) {
        expect(E[each].value === raw[each]).toBe(true);
        expect(E[each].name).toBe(list.find(([other]) => raw[other] === raw[each])[0]);
        expect(E.fromName(each)).toBe(E[each]);
      }
    }),
    { seed: 2, numRuns: 150 },
  );
});

test("one empty line sets a class off from its neighbours", () => {
  const { code } = generated(
    "export const a = 1;\nexport enum E { A }\nconst t = { [E.A]: 1 };\nexport enum F { A }\nexport enum G { A }\nexport const b = 2;\n",
  );
  expect(code).toMatch(
    /a = 1;\n\nexport class E[^]*\n};\n\nexport class F[^]*\n};\n\nexport class G[^]*\n};\n\nexport const b/,
  );
});

test.each(["class", "plain"])("empty lines between members stay in %s style", (style) => {
  const { code } = generated(
    `/** @style ${style} */ enum E {\n\n  A,\n  B,\n\n  // Later.\n  C,\n}`,
  );
  expect(code).toMatch(/\bA\b.*\n.*\bB\b.*\n\n {2}\/\/ Later\.\n/);
});
