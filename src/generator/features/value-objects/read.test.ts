import { expect, test } from "vitest";
import { generate } from "../../../node/index.ts";

const TAG = "/** @valueObject */";
const ID = `${TAG} type Id = string;\n`;

test.each([
  [`${TAG} type A = "a" | "b";`, "bad-value-object", "must be a string"],
  [`${TAG} type A = string[];`, "bad-value-object", "must be a string"],
  [`${TAG} interface A<T> { a: T }`, "bad-value-object", "type parameters"],
  [`${TAG} interface A extends Error { a: string }`, "bad-value-object", "extends"],
  [`${TAG} interface A {}`, "bad-value-object", "no properties"],
  [`${TAG} interface A { a?: A[] }`, "bad-value-object", "contains itself"],
  [`${TAG} export type A = string; const A = 1;`, "bad-value-object", "has its name"],
  [`${TAG} interface A { a: string } interface A { b: 1 }`, "bad-value-object", "has its name"],
  [`namespace N {\n${TAG} type A = string; }`, "bad-value-object", "top level"],
  [`${TAG} type value = string;`, "bad-value-object", "a variable of that name"],
  [`${TAG} interface A { a: string | null }`, "bad-property", "`string | null`"],
  [`${TAG} interface A { a: { b: string } }`, "bad-property", "and not a primitive"],
  [`${TAG} interface A { a: Missing }`, "bad-property", "`Missing`"],
  [`type B = B[]; \n${TAG} interface A { a: B }`, "bad-property", "`B`"],
  [`enum E { X, Y }\n${TAG} interface A { a: E.X }`, "bad-property", "`E.X`"],
  [`declare module "m" { enum E { X }\n${TAG} type A = string }`, "bad-value-object", "top level"],
  [`declare namespace N { enum E { X } }\n${TAG} type A = { a: N.E }`, "bad-property", "`N.E`"],
  [`${TAG} interface A { f(): void }`, "bad-property", "no methods"],
  [`${TAG} interface A { equals: string }`, "bad-property", "needs the name"],
  [`${TAG} interface A { __proto__: string }`, "bad-property", "needs the name"],
  [`${ID}async function validateId(id: Id) { return id; }`, "bad-validator", "a message"],
  [`${ID}function validateId(id: Id, max: number) { return id; }`, "bad-validator", "one param"],
  [`${ID}let validateId = (id: Id) => id;`, "bad-validator", "a constant"],
  [`${ID}const normalizeId = (id: Id) => id.length;`, "bad-validator", "normal form"],
  ["/** @valueObject @include sql */ type A = string;", "bad-tag", '"sql"'],
  ["/** @valueobject */ type A = string;", "unknown-tag", "@valueObject"],
  [`${TAG} class A {}`, "misplaced-tag", "an interface or a type alias"],
])("%s is refused", (source, code, text) => {
  const result = generate(source);
  expect(result.code).toBeUndefined();
  expect(result.diagnostics).toContainEqual(
    expect.objectContaining({ code, message: expect.stringContaining(text) }),
  );
});
