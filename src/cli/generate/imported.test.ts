import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { evaluate } from "../../node/testing/evaluate.ts";
import { enumsmith, workIn } from "../testing/enumsmith.ts";

const FILES = {
  "Size.cs": "namespace Shop;\n\npublic enum Size { Small = 1, Large }\n",
  "Tone.java":
    'enum Tone {\n  CALM("c");\n  final String code;\n  Tone(String code) { this.code = code; }\n  void ring() {}\n}\n',
  "Side.kt": "enum class Side(val sign: Int) { LEFT(-1), RIGHT(1) }\n",
};

test("generates classes from each language, and reports by the original's lines", async () => {
  workIn(FILES);
  const { status, stderr } = await enumsmith("generate Size.cs Tone.java Side.kt --out out/");
  const load = (name) => evaluate(readFileSync(`out/${name}.ts`, "utf8"))[name];
  expect([
    status,
    load("Size").Large.value,
    load("Tone").CALM.code,
    load("Side").LEFT.sign,
  ]).toEqual([0, 2, "c", -1]);
  expect(stderr).toContain("Tone.java:5:3 - warning import-code: Tone.ring is not translated.");
});

test("--target definition prints the definition, also from standard input", async () => {
  workIn(FILES);
  const expected = {
    status: 0,
    stdout: "export enum Size {\n  Small = 1,\n  Large,\n}\n",
    stderr: "",
  };
  expect(await enumsmith("generate Size.cs --target definition")).toEqual(expected);
  expect(await enumsmith("generate - -t definition", [Buffer.from(FILES["Size.cs"])])).toEqual(
    expected,
  );
});

test("the other targets take an imported file", async () => {
  workIn(FILES);
  const { stdout } = await enumsmith("generate Side.kt --target json-schema");
  expect(JSON.parse(stdout).$defs.Side.enum).toEqual(["LEFT", "RIGHT"]);
  expect((await enumsmith("generate Side.kt --target csharp")).stdout).toContain("class Side");
});

test("the generator's own errors point into the original too", async () => {
  workIn({ "E.cs": "using System;\n\n\nenum E {\n  A,\n\n    prototype }" });
  const { status, stdout, stderr } = await enumsmith("generate E.cs");
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(/^E\.cs:7:5 - error reserved-name:/);
});

test("an enum that cannot be imported fails the file", async () => {
  workIn({ "E.cs": "enum Good { A }\nenum Bad { A = Far.Away }" });
  const { status, stdout, stderr } = await enumsmith("generate E.cs");
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(/^E\.cs:2:16 - error import-unknown-value: .*`Far\.Away`/);
});
