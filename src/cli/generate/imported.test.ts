import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { evaluate } from "../../node/testing/evaluate.ts";
import { enumsmith, workIn } from "../testing/enumsmith.ts";

const FILES = {
  "Size.cs": "namespace Shop;\n\npublic enum Size { Small = 1, Large }\n",
  "Tone.java":
    'enum Tone {\n  CALM("c");\n  final String code;\n  Tone(String code) { this.code = code; }\n  void ring() { Bell.strike(); }\n}\n',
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
    stdout: "/** @namespace Shop */\nexport enum Size {\n  Small = 1,\n  Large,\n}\n",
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

const PROGRAM = {
  "Size.cs": "namespace Shop;\n\npublic enum Size { Small = Limits.Least, Large }\n",
  "Limits.cs":
    "namespace Shop;\n\npublic static class Limits {\n  public const int Least = 5;\n  public static bool NeedsVan(this Size size) => size == Size.Large;\n}",
  "Tone.cs": "namespace Shop;\n\n/// <summary>How loud.</summary>\npublic enum Tone { Low }\n",
  "old/Tone.cs": "namespace Old;\n\n\npublic enum Tone { High }\n",
};

test("C# files are imported as one program, and each enum's file has its output", async () => {
  workIn(PROGRAM);
  const { status } = await enumsmith("generate Limits.cs Size.cs Tone.cs old/Tone.cs -o out/");
  const load = (name) => evaluate(readFileSync(`out/${name}.ts`, "utf8"));
  expect([status, readdirSync("out")]).toEqual([0, ["Size.ts", "Tone.ts", "old"]]);
  expect(load("Size").Size.Large.value).toBe(6);
  expect(Object.keys(load("Tone"))).toEqual(["Tone"]);
  expect(readFileSync("out/Tone.ts", "utf8")).toContain("How loud.");
  expect(load("old/Tone").Tone.High.value).toBe(0);
});

test("an error in one C# file is on its own line, and stops no other import", async () => {
  workIn({ ...PROGRAM, "Bad.cs": "\nenum Bad { A = Far.Away }" });
  const { status, stderr } = await enumsmith("generate Tone.cs Bad.cs -o out/");
  expect([status, readdirSync("out")]).toEqual([1, ["Tone.ts"]]);
  expect(stderr).toMatch(/^Bad\.cs:2:16 - error import-unknown-value/);
});

test("towards C#, each output is the file refactored, from files or standard input", async () => {
  const files = { ...PROGRAM, "Size.cs": PROGRAM["Size.cs"].replace("Limits.Least", "5") };
  workIn(files);
  const call = "generate Size.cs Limits.cs -t csharp -o out/";
  expect((await enumsmith(call)).status).toBe(0);
  const [size, limits] = ["Size", "Limits"].map((name) => readFileSync(`out/${name}.g.cs`, "utf8"));
  expect(size).toMatch(/^#nullable restore\n[^]*namespace Shop;[^]*class Size[^]*NeedsVan/);
  expect(limits).toContain("public const int Least = 5;");
  expect((await enumsmith(`${call} --check`)).status).toBe(0);

  const joined = ["Size.cs", "Limits.cs"].map((name) => `// @filename: ${name}\n${files[name]}`);
  const input = [Buffer.from(joined.join(""))];
  const { stdout } = await enumsmith("generate - -t csharp", input);
  expect(stdout).toContain(size.replace("#nullable restore", "// @filename: Size.cs"));
  expect((await enumsmith("generate - -t csharp --lean", input)).stdout).not.toContain("TryParse");
  expect(stdout).toContain("TryParse");
});

test("--include adds a part to a C# source and to a definition alike", async () => {
  workIn({ ...FILES, "size.ts": "export enum Size { Small }" });
  for (const name of ["Size.cs", "size.ts"]) {
    const call = `generate ${name} -t csharp`;
    expect((await enumsmith(call)).stdout).not.toContain("ValueConverter");
    expect((await enumsmith(`${call} --include efcore`)).stdout).toContain("ValueConverter");
  }
});

test("what belongs together goes to one output, and a member's name is no tie", async () => {
  workIn({
    "Draft.cs":
      '[EnumOption] public class Draft : Stage { public override string Name => "Draft"; }',
    "Kind.cs": "public enum Kind { Stage, Sku = 4 }",
    "Sku.cs": "[ValueObject] public partial class Sku { public string Value { get; } }",
    "Stage.cs":
      "[EnhancedEnumOption] public abstract class Stage { public abstract string Name { get; } }",
  });
  const call = "generate Draft.cs Kind.cs Sku.cs Stage.cs -t definition -o out/";
  expect((await enumsmith(call)).status).toBe(0);
  const declared = (name) =>
    readFileSync(`out/${name}`, "utf8").match(/(?<=(enum|class|type) )\w+/g);
  expect(readdirSync("out").map((name) => [name, ...declared(name)])).toEqual([
    ["Kind.ts", "Kind"],
    ["Sku.ts", "Sku"],
    ["Stage.ts", "Stage", "Draft"],
  ]);
});
