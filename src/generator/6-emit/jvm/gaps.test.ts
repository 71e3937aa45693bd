/** What the JVM targets say and map. These need no compiler. */
import { expect, test } from "vitest";
import { generate } from "../../../node/index.ts";

const E = "export enum E { A, B }\n";
const FLAGS = "export enum P { R = 1 << 0, W = 1 << 1, Both = R | W }\n";
const many = (count) => `enum E { ${Array.from({ length: count }, (_, at) => `M${at}`)} }`;

test.each(
  [
    [`${E}const f = { [E.A]: new Date(0) };`, "not-in-jvm", "E.f is not in the Java output"],
    [`${E}const f = { [E.A]: [1], [E.B]: 1 };`, "not-in-jvm", "no Java type in common"],
    ["/** @open */ enum E { A }", "not-in-jvm", "no instance for an unknown value"],
    ["/** @order value */ enum E { A = 2, B = 1 }", "not-in-jvm", "order of declaration"],
    [`${FLAGS}const label = { [P.R]: "r", [P.Both]: "b" };`, "not-in-jvm", "The label of P.Both"],
    [`${E}/** @valueObject */ export type Id = string;`, "not-in-jvm", "The value object Id"],
    [
      `${E}/** @collection All */ export abstract class Base {}\nexport class One extends Base {}`,
      "not-in-jvm",
      "The collection All",
    ],
    [`${E}export class Order {}\nconsole.log(E.A);`, "not-in-jvm", "(Order, 1 statement)"],
    [`${E}/** @keep */ export const isA = (e: E) => e === E.A;`, "not-in-jvm", "(isA)"],
    ["enum E { Low, low }", "jvm-name", "LOW is called LOW_"],
    [`${E}const wait = { [E.A]: 1 };`, "jvm-name", "wait is called eWait"],
    ["/** @namespace java.enums */ enum E { A }", "bad-tag", "takes a Java package"],
    [many(3500), "too-large-for-jvm", "its 3500 members"],
    [`enum E { A = "${"é".repeat(40_000)}" }`, "too-large-for-jvm", "one of its texts"],
  ].map(([source, code, message]) => ({ source, code, message })),
)("$code: $message", ({ source, code, message }) => {
  expect(generate(source, { target: "java" }).diagnostics).toContainEqual(
    expect.objectContaining({ code, message: expect.stringContaining(message) }),
  );
});

test("what only a table uses is part of it", () => {
  const source = `${E}const KILO = 1000;
    export interface Row { grams: number }
    export const ROWS: Record<E, Row> = { [E.A]: { grams: KILO }, [E.B]: { grams: 2 * KILO } };`;
  expect(generate(source, { target: "kotlin" })).toMatchObject({
    diagnostics: [],
    code: expect.stringContaining("B(1, grams = 2000)"),
  });
});

test("lean output is the enum class alone, and a member maps to its line", () => {
  const source = 'enum State {\n  InReview = "review",\n}';
  const { code, mappings } = generate(source, { target: "kotlin", lean: true });
  expect(code).toBe('enum class State(val value: String) {\n    IN_REVIEW("review"),\n}\n');
  const texts = mappings.map((each) => [
    source.slice(each.source.start, each.source.end),
    code.slice(each.output.start, each.output.end),
  ]);
  expect(texts).toContainEqual(['InReview = "review"', 'IN_REVIEW("review")']);
});

test("the names of a definition's files name no file of the output", () => {
  const source =
    "// @filename: a.ts\nexport enum A { X }\n// @filename: b.ts\nexport enum B { Y }\n";
  const { code, paths } = generate(source, { target: "java" });
  expect(paths).toEqual(["A.java", "B.java"]);
  expect(code.match(/@filename.*/g)).toEqual(["@filename: A.java", "@filename: B.java"]);
});
