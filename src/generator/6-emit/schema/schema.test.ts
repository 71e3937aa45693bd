import Ajv from "ajv/dist/2020.js";
import { describe, expect, test } from "vitest";
import { generate } from "../../../node/index.ts";
import { generated } from "../../testing/oracle.ts";

const CANDIDATES = [
  ...Array.from({ length: 45 }, (_, index) => index - 4),
  ...[
    2 ** 31,
    -(2 ** 31),
    2 ** 31 + 1,
    1 - 2 ** 31,
    2 ** 32 - 1,
    2 ** 32,
    -(2 ** 31) - 1,
    1.5,
    2.5,
  ],
  ...[
    "",
    "a",
    "b",
    "A",
    "B",
    "Old",
    "1",
    "01",
    "1180591620717411303424",
    null,
    true,
    {},
    [],
    ["A"],
    ["A", "Old"],
    ["x"],
    [1],
  ],
];

const ENUMS = [
  "*/ enum E { A, B = 5 }",
  '*/ enum E { A = "a", B = "1" }',
  '*/ enum E { A = "a", B = 1.5 }',
  "*/ enum E {}",
  "@json name */ enum E { A, B, Old = B }",
  '@json code */ enum E { A, B }\nconst code = { [E.A]: "a", [E.B]: "b" };',
  "@open */ enum E { A, B }",
  '@open */ enum E { A = "a", B = 2.5 }',
  "@open @json name */ enum E { A, B }",
  "*/ const E = { A: 1n, B: 2n ** 70n } as const; type E = (typeof E)[keyof typeof E];",
  "*/ enum E { A = 1 << 0, B = 1 << 1, All = ~0 }",
  "*/ enum E { A = 1 << 0, B = 1 << 3, C = 1 << 31 }",
  `@flags */ enum E { ${Array.from({ length: 32 }, (_, bit) => `F${bit}`)} }`,
  "@open */ enum E { A = 1 << 0 }",
  "@flags @open */ enum E { A, /** @bit 70 */ B }",
  "@json name */ enum E { A = 1 << 0, B = 1 << 1, Old = B }",
];

function accepted(test: (json: unknown) => unknown) {
  return CANDIDATES.filter((json) => {
    try {
      return test(json);
    } catch (error) {
      if (error instanceof RangeError) return false;
      throw error;
    }
  });
}

const ajv = () =>
  new Ajv({
    keywords: ["x-enum-varnames", "x-enum-descriptions", "openapi", "info", "components"],
    strictTypes: false,
  });

describe.each(ENUMS)("/** %s", (rest) => {
  test("each form of its schema accepts exactly what fromJSON does", () => {
    const { E } = generated(`/** @include schema\n${rest}`).exports;
    const expected = accepted((json) => E.fromJSON(json));
    for (const form of ["enum", "oneOf varnames", "anyOf", "allOf varnames"]) {
      const { code } = generate(`/** @schema ${form}\n${rest}`, { target: "json-schema" });
      expect(accepted(ajv().compile(JSON.parse(code))), code).toEqual(expected);
    }
    const document = JSON.parse(generate(`/** ${rest}`, { target: "openapi" }).code);
    expect(accepted(ajv().compile({ ...document, $ref: "#/components/schemas/E" }))).toEqual(
      expected,
    );
    expect(
      accepted(ajv().compile(E["~standard"].jsonSchema.input({ target: "draft-07" }))),
    ).toEqual(expected);
  });
});

const DOCUMENTED = `/** Where it is.
  @schema FORM */
  export enum E {
    /** @display "On" its way
     * @description It has left. */
    Sent = "s",
    /** @deprecated Use Sent. */
    Posted = "p",
  }
  export type Tagged = { kind: E.Sent } | { kind: E.Posted; at: number };`;

test("labels, descriptions and deprecation carry over, whatever the style", () => {
  const schema = (form: string) =>
    JSON.parse(generate(DOCUMENTED.replace("FORM", form), { target: "json-schema" }).code).$defs.E;
  expect(schema("oneOf")).toEqual({
    title: "E",
    description: "Where it is.",
    type: "string",
    oneOf: [
      { const: "s", title: '"On" its way', description: "It has left." },
      { const: "p", title: "Posted", deprecated: true },
    ],
  });
  expect(schema("varnames")).toMatchObject({
    description:
      'Where it is.\n\n- `"s"`: "On" its way. It has left.\n- `"p"`: Posted. Deprecated. Use Sent.',
    "x-enum-varnames": ["Sent", "Posted"],
  });
});

test("a flag set that cannot be described exactly says so", () => {
  const { code } = generate("/** @flags */ enum E { A, /** @bit 70 */ B }", {
    target: "json-schema",
  });
  expect(JSON.parse(code).$defs.E.$comment).toContain("bounds");
});

test("OpenAPI component keys are valid and distinct, and references follow them", () => {
  const source = `export enum Größe { A } export enum Grosse { A } export enum $色 { A }
    /** @valueObject */ export type Café = string;
    /** @valueObject */ export interface Order { size: Größe; color: $色; place: Café }`;
  const { schemas } = JSON.parse(generate(source, { target: "openapi" }).code).components;
  expect(Object.entries(schemas).map(([key, { title }]) => [key, title])).toEqual([
    ["Grosse2", "Größe"],
    ["Grosse", "Grosse"],
    ["u0024u8272", "$色"],
    ["Cafe", "Café"],
    ["Order", "Order"],
  ]);
  const ajv = new Ajv({ strict: false });
  const validate = ajv.compile({ components: { schemas }, $ref: "#/components/schemas/Order" });
  expect([0, 1].map((color) => validate({ size: 0, color, place: "" }))).toEqual([true, false]);
});
