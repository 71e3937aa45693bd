import { expect, test } from "vitest";
import { hasJava } from "../../testing/jvm.ts";
import { askJava } from "../testing/compilers.ts";
import {
  column,
  expectAgreement,
  imported,
  importedSample,
  samplePath,
} from "../testing/imported.ts";

const java = (text) => imported("java", text);

test.skipIf(!hasJava)("the sample has the compiler's values", async () => {
  const { exports } = await importedSample("java", "Planets.java");
  expect(expectAgreement(askJava([samplePath("java", "Planets.java")]), exports)).toBe(52);
});

test("the sample gives a definition, and what stays behind is named by its line", async () => {
  const { definition, said, codes } = await importedSample("java", "Planets.java");
  expect([said, codes]).toEqual([["8 import-left"], []]);
  await expect(definition).toMatchFileSnapshot("samples/Planets.definition.ts");
});

test("JSON is the name, or what Jackson is told", async () => {
  const { exports } = await java(`
    enum A { X }
    enum B { @JsonProperty("x-ray") X, Y }
    enum C { X(4); final int id; C(int id) { this.id = id; } @JsonValue int getId() { return id; } }
    enum D { X("x"); final String s; D(String s) { this.s = s; } @JsonValue public String toString() { return s; } }`);
  const { A, B, C, D } = exports;
  expect(JSON.stringify([A.X, B.X, B.Y, C.X, D.X])).toBe('["X","x-ray","Y",4,"x"]');
});

test("Lombok's constructors are read", async () => {
  const { exports } = await java(`@Getter @RequiredArgsConstructor
    enum E { A(1, "a"), B(2, "b"); private final int code; final boolean on = true; private final String mText; }`);
  expect(["code", "on", "text"].map((field) => exports.E.B[field])).toEqual([2, true, "b"]);
});

test.each([
  ["comes from a call", "A(Duration.ZERO.nanos()); final int x; E(int x) { this.x = x; }"],
  ["is changed later", "A(1); int x; E(int x) { this.x = x; } static { A.x = 2; }"],
  ["is changed on the way", "A(1); final int x; E(int x) { if (x > 0) x++; this.x = x; }"],
  ["may be skipped", "A(1); int x = 5; E(int x) { if (x > 0) return; this.x = x; }"],
  ["is hidden by a local", "A; static final int K = 1; final int x; E() { int K = 2; x = K; }"],
  ["comes from a local", "A; final int x; E() { int y; y = 2; x = y; }"],
  ["is filled in place", "A(1); final int[] x; E(int... all) { x = all; Arrays.fill(x, 0); }"],
  [
    "hangs on an unknown type",
    "A(Other.K); final int x; E(int a) { x = 1; } E(String a) { x = 2; }",
  ],
])("a field that %s is left out and said to be", async (_, body) => {
  const { exports, said, definition } = await java(`enum E { ${body} }`);
  expect("x" in exports.E.A).toBe(false);
  expect(said).toContain("1 import-field");
  expect(definition).toContain("// A");
});

test("a parameter that goes nowhere is not dropped silently", async () => {
  const { said, definition } = await java('enum E { A("note");\n E(String unused) {} }');
  expect(said).toEqual(["2 import-code"]);
  expect(definition).toContain('// A("note")');
});

test("a name in lower case is a constant", async () => {
  const { exports } = await java(
    "enum E { BIG_ONE; String key() { return name().toLowerCase(Locale.ROOT); } }",
  );
  expect(column(exports.E, "key")).toEqual(["big_one"]);
});
