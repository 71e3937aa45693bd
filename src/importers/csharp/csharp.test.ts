import { expect, test } from "vitest";
import { importSource } from "../../node/import-source.ts";
import { askCSharp, hasDotnet } from "../testing/compilers.ts";
import {
  column,
  expectAgreement,
  imported,
  importedSample,
  samplePath,
} from "../testing/imported.ts";

const csharp = (text) => imported("csharp", text);

test.skipIf(!hasDotnet)("the samples have the compiler's values", async () => {
  const names = ["Values.cs", "Smart.cs"];
  const compiled = askCSharp(
    names.map((name) => samplePath("csharp", name)),
    "run",
  );
  const counts = [];
  for (const name of names) {
    const { exports } = await importedSample("csharp", name);
    counts.push(
      expectAgreement(
        compiled.filter(({ file }) => file.endsWith(name)),
        exports,
      ),
    );
  }
  expect(counts).toEqual([59, 36]);
});

test.each(["Values", "Smart"])("%s.cs gives a definition that needs no mending", async (name) => {
  const { definition, codes } = await importedSample("csharp", `${name}.cs`);
  expect(codes).toEqual([]);
  await expect(definition).toMatchFileSnapshot(`samples/${name}.definition.ts`);
});

test("members compare by value, as they did", async () => {
  const { exports, definition } = await csharp("enum Level { Error = 40, Info = 20, Warn }");
  expect(definition).toContain("@order value");
  expect(exports.Level.Error.compareTo(exports.Level.Warn)).toBeGreaterThan(0);
  expect((await csharp("enum Level { A, B = 5, C = A, D = 7 }")).definition).not.toContain(
    "@order",
  );
});

test("attributes become labels, aliases and JSON", async () => {
  const { exports, said } = await importedSample("csharp", "Values.cs");
  const { Status, Access, Wide, Exact, Masked } = exports;
  expect([Status.New.displayName, Status.New.description]).toEqual([
    "New order",
    'Says "new", @once\n',
  ]);
  expect([Status.parse("paid, in full"), Status.Settled]).toEqual([Status.Paid, Status.Paid]);
  expect(JSON.stringify(Status.Paid)).toBe('"paid, in full"');
  expect(Access.fromValue(-2147483647)).toBe(Access.TopRead);
  expect(Wide.Ends.names).toEqual(["Low", "High"]);
  expect(Exact.Next.value).toBe(9007199254740994n);
  expect(Masked.Mask.value).toBe(0xff00);
  expect(said).toEqual([
    "25 import-condition",
    "29 import-condition",
    "34 import-annotation",
    "61 import-not-flags",
    "67 import-left",
    "72 import-renamed",
    "97 import-renamed",
  ]);
});

test("a SmartEnum keeps its values, and its names as labels", async () => {
  const { exports, said } = await csharp(`
    public abstract class Role : SmartEnum<Role, ushort> {
      public static readonly Role Boss = new BossRole();
      public static readonly Role Temp = new TempRole();
      private Role(string name, ushort value) : base(name, value) { }
      public abstract decimal Bonus { get; }
      private sealed class BossRole : Role {
        public BossRole() : base(value: 10, name: "The boss") { }
        public override decimal Bonus => 10_000m;
      }
      private sealed class TempRole : Role {
        public TempRole() : base(nameof(Temp), 20) { }
        public override decimal Bonus => 0.5m;
      }
    }
    public sealed class Day(string name, int value) : SmartFlagEnum<Day>(name, value) {
      public static readonly Day Mon = new("Mon", 1), Tue = new("Tue", 2);
    }`);
  const { Role, Day } = exports;
  expect([column(Role, "value"), column(Role, "bonus")]).toEqual([
    [10, 20],
    [10000, 0.5],
  ]);
  expect(Role.parse("The boss")).toBe(Role.Boss);
  expect(Day.Mon.with(Day.Tue).value).toBe(3);
  expect(said).toEqual(["2 import-renamed"]);
});

test("arguments for a base from another file take the parameters' names", async () => {
  const { exports } = await csharp(`class Card : Enumeration {
    public static Card Debit = new(7, nameof(Debit)); public static Card Credit = new(9, "Credit");
    public Card(int id, string name) : base(id, name) { } }`);
  expect(column(exports.Card, "id")).toEqual([7, 9]);
});

test.each([
  ["a constant from elsewhere", "enum E {\n A = Native.Size + 1 }", "Native.Size"],
  [
    "a namesake in another namespace",
    "enum Color { Blue = 3,\n Red = Os.Color.Blue }",
    "Os.Color.Blue",
  ],
  [
    "a smart enum's value",
    'class E : SmartEnum<E> {\n public static readonly E A = new("A", Far.Id); E(string n, int v) : base(n, v) {} }',
    "Far.Id",
  ],
  ["a circle", "enum E {\n A = B, B = A }", "A = B"],
  ["a division by zero", "enum E {\n A = 1 / 0 }", "1 / 0"],
  ["an overflow", "enum E : byte { A = 255,\n B }", "B"],
])("%s is refused by line, not guessed", async (_, text, cause) => {
  const { definition, diagnostics } = await importSource(text, "csharp");
  expect(definition).toBeUndefined();
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  expect(errors).toMatchObject([{ code: "import-unknown-value", line: 2 }]);
  expect(errors[0].message).toContain(`\`${cause}\``);
});

test("an enum that fails stays as a comment beside the others", async () => {
  const { definition, enums, said } = await csharp("enum Bad { A = X.Y }\nenum Good { B }");
  expect([enums, said]).toEqual([["Good"], ["1 import-unknown-value"]]);
  expect(definition).toContain("// enum Bad { A = X.Y }");
});

test("directives count only outside comments and strings, and a lone #if hides no enum", async () => {
  const { exports, said } = await csharp(`/*\n#if A\n*/ class C { const string S = @"\n#if B\n"; }
    #if WINDOWS
    enum E { A, B }
    #endif`);
  expect([exports.E.names, said]).toEqual([["A", "B"], ["3 import-left"]]);
});

test("a label from resources is not taken for the text", async () => {
  const { exports, definition } = await csharp(
    `enum E { [Display(Name = "Key", ResourceType = typeof(R))] A }`,
  );
  expect(exports.E.A.displayName).toBeUndefined();
  expect(definition).toContain('// [Display(Name = "Key", ResourceType = typeof(R))]');
});
