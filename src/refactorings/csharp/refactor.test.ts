import { expect, test } from "vitest";
import { refactored } from "./testing/programs.ts";

const SIZE = "public enum Size { Small, Large }\n";
const PRICE =
  "static class P { public static int Price(this Size s) => s switch { Size.Small => 1, _ => 2 }; }\n";

test.for([
  ["an attribute's argument", "class A { [Tag(Size.Small)] void F() { } }", "needs a constant"],
  [
    "a cast in a case",
    "class A { void F(int n) { switch (n) { case (int)Size.Large: break; } } }",
    "needs a constant",
  ],
  ["a struct's field", "struct A { public Size Size; }", "in a default A"],
  ["a generic type", "class A { Lazy<Size> size; }", "may rely on its being an enum"],
  [
    "a library's call",
    "class A { void F(Size s) => Db.Save(s); }",
    "is not known to mean the same",
  ],
  ["a cast from an object", "class A { Size F(object o) => (Size)o; }", "not known to be a number"],
  ["a static using", "using static Size;", "another name"],
  [
    "code under #if",
    "class A {\n#if DEBUG\nSize s = Size.Small + 1;\n#endif\n}",
    "code that is not read",
  ],
  [
    "a serializer",
    "class A { public Size Size { get; set; } XmlSerializer x; }",
    "uses XmlSerializer",
  ],
  [
    "a record that is read from JSON",
    "record A(Size Size) { static A F(string s) => JsonSerializer.Deserialize<A>(s); }",
    "would give null",
  ],
  [
    "a converter on a property",
    "class A { [JsonConverter(typeof(Mine))] public Size Size { get; set; } }",
    "may rely on its being an enum",
  ],
  [
    "a bound dictionary",
    "class A { IConfiguration c; public Dictionary<Size, int> Stock { get; set; } }",
    "would leave `Stock` empty",
  ],
  [
    "Newtonsoft",
    "using Newtonsoft.Json; class A { public Size Size { get; set; } }",
    "Ask for the part `newtonsoft`",
  ],
  [
    "a value whose owner is unknown",
    "class A { public Size? Size; bool F() => Db.Get().Size.HasValue; }",
    "its type is not certain",
  ],
  [
    "a default argument",
    "class A { public A(Size s) { } static A Make() => new(default); }",
    "its type is not certain",
  ],
])("%s keeps the enum, and its helper moves beside it", ([, code, reason]) => {
  const { enums, messages } = refactored(
    code.startsWith("using") ? code + SIZE + PRICE : SIZE + PRICE + code,
  );
  expect(messages).toContain(reason);
  expect(enums).toMatchObject([{ result: "beside", infoClass: "SizeInfo", moved: ["Price"] }]);
});

test("a template that names the enum keeps it", () => {
  const { enums, messages } = refactored(
    `// @filename: A.cs\n${SIZE}// @filename: A.razor\n<p>@Size.Small</p>`,
  );
  expect(enums[0].result).toBe("unchanged");
  expect(messages).toContain("A.razor");
});

test("a part lets an enum that its library meets become a class", () => {
  const text = `using Newtonsoft.Json;\n${SIZE}class A { public Size Size { get; set; } }`;
  expect(refactored(text, { include: ["newtonsoft"] }).enums[0].result).toBe("class");
  expect(refactored(SIZE, { include: ["dapper"] }).messages).toContain("`dapper` of Size");
});

test("a syntax error in an enum is an error at its place, and nothing changes", () => {
  const { files, diagnostics } = refactored("class A { }\nenum Size { Small, Large = }");
  expect(files).toEqual([]);
  expect(diagnostics).toMatchObject([{ code: "unreadable-source", severity: "error", line: 2 }]);
});

test("line ends, tabs and a byte-order mark stay, and an emptied file goes", () => {
  const size = "\ufeffnamespace Shop\r\n{\r\n\tpublic enum Size { Small, Large }\r\n}\r\n";
  const { after } = refactored(
    `// @filename: Size.cs\n${size}// @filename: P.cs\nnamespace Shop;\n${PRICE}`,
    { isInPlace: true },
  );
  expect(after.get("P.cs")).toBeUndefined();
  expect(after.get("Size.cs")).toMatch(/^\ufeffusing /);
  expect(after.get("Size.cs")).toContain("\r\n\t\tpublic static readonly Size Small");
  expect(after.get("Size.cs")).not.toMatch(/[^\r]\n/);
});

test("a table that is written to stays where it is", () => {
  const { enums, messages } = refactored(
    `${SIZE}class A { static readonly Dictionary<Size, int> Counts = new() { [Size.Small] = 1 }; void F(Size s) => Counts[s] = 2; }`,
  );
  expect(enums[0].left).toEqual(["Counts"]);
  expect(messages).toContain("may be changed");
});

test("in a project, an enum that decides nothing stays unless it is named", () => {
  expect(refactored(SIZE, { isInPlace: true }).files).toEqual([]);
  expect(refactored(SIZE, { isInPlace: true, names: ["Size"] }).enums[0].result).toBe("class");
});

test("moved code keeps its nullable context, which shared settings may give its project", () => {
  const { after } = refactored(
    `// @filename: Directory.Build.props
<Project><PropertyGroup><Nullable>enable</Nullable></PropertyGroup></Project>
// @filename: src/Directory.Build.props
<Project><Import Project="$([MSBuild]::GetPathOfFileAbove('Directory.Build.props', '../'))" /></Project>
// @filename: src/Shop/Shop.csproj
<Project />
// @filename: src/Shop/Size.cs
#nullable disable
${SIZE}${PRICE}`,
    { isInPlace: true, style: "plain" },
  );
  expect(after.get("src/Shop/SizeInfo.cs")).toMatch(/^#nullable disable\n/);
});

test("a source generator's attributes go with a warning, and the texts that they gave stay", () => {
  const { code, diagnostics } = refactored(
    '[EnumClass] enum Pet { [EnumMemberInfo(StringValue = "Pup")] Dog, Cat }',
  );
  expect(diagnostics.map((each) => each.code)).toEqual(["attribute-dropped", "attribute-dropped"]);
  expect(code).toContain('new(nameof(Dog), 0, stringValue: "Pup")');
  expect(code).toContain('new(nameof(Cat), 1, stringValue: "Cat")');
});

test.for([
  ["no members", "enum Size { }", "it has no members"],
  ["a value from elsewhere", "enum Size { Small = Limits.Least }", "the value of Small"],
  ["a missing brace", "namespace A { enum Size { Small,", "cannot be read as C#"],
  [
    "endless nesting",
    `${SIZE}class A { Size F(int n) => (Size)(${"n + ".repeat(20_000)}1); }`,
    "nested too deeply",
  ],
])("an enum with %s gets a message, and no change", ([, text, message]) => {
  const { files, messages } = refactored(text);
  expect(messages).toContain(message);
  expect(files).toEqual([]);
});
