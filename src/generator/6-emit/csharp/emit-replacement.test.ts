import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { apiNameOf, unfitMembersOf } from "./emit-replacement.ts";
import type { Moved, Replacement } from "./replacement.ts";
import { build, BUILD_TIMEOUT, hasDotnet, type Built } from "./testing/dotnet.ts";
import { classFileOf, enumFileOf, replacementOf } from "./testing/replacements.ts";

const PARTS =
  "IsKnown FromValue Parse TryParse Values Names HasFlag CompareTo casts bitwise formats json".split(
    " ",
  );

const moved = (kind: Moved["kind"], code: string): Moved => ({
  kind,
  access: code.startsWith("private") ? "private" : "internal",
  isStatic: / (static|const) /.test(code),
  code,
});

const size = replacementOf(
  "Size",
  {
    Large: { value: 40, answers: ["9m", '"L"'], display: "Needs a van" },
    Small: { value: 1, answers: ["3.10m", '"S"'], description: "Fits" },
    Tiny: 1,
    InTransit: { value: -3, answers: ["0m", '"T"'], jsonName: "in-transit" },
  },
  {
    questions: [
      { type: "decimal", parameter: "price", field: "_price" },
      { type: "string", parameter: "name", field: "_name" },
    ],
    moved: [
      moved("property", "internal decimal Price => _price;"),
      moved("property", "internal string Name => _name;"),
      moved("field", "private static readonly Size[] Ends = [Small, Large];"),
      moved("field", "internal static readonly int Count = Ends.Length;"),
      moved(
        "method",
        "internal static (int Low, int High) Parse<T>(T a, int b = 1) where T : struct => (Count, b);",
      ),
    ],
  },
);
const days = replacementOf(
  "Days",
  { None: 0, Mon: 1, Tue: 2, Wed: 4, MonTue: 3, Last: -(2 ** 31) },
  { isFlags: true },
);
const clashing =
  "Name Value Items Values Names None All Parse IsKnown CompareTo Flags Enum Map Plain JsonConverter CultureInfo System value item @class GetType";
const clashes = Object.fromEntries(clashing.split(" ").map((name, bit) => [name, 2 ** bit]));

const ENUMS = [
  size,
  days,
  replacementOf(
    "Rights",
    { Read: 1, View: 1, Write: 2, Both: 3, High: 128 },
    { isFlags: true, underlying: "byte", stringConverter: "System.Text.Json" },
  ),
  replacementOf(
    "Signed",
    { A: 1, B: 2, Low: -128, All: -1 },
    { isFlags: true, underlying: "sbyte", modifiers: "" },
  ),
  replacementOf("Wide", { A: 1, Top: 1n << 63n }, { isFlags: true, underlying: "ulong" }),
  replacementOf(
    "Far",
    { Zero: 0, Least: -(1n << 63n), Most: (1n << 63n) - 1n },
    { underlying: "long" },
  ),
  replacementOf(
    "Op",
    { Equals: 0, Less: 1, MB: 4, Mb: 2 },
    { underlying: "ushort", stringConverter: "System.Text.Json" },
  ),
  replacementOf("Clash", clashes, { underlying: "uint" }),
  replacementOf("ClashFlags", clashes, { isFlags: true }),
  replacementOf("Counted", { A: 0, B: 1, C: 2 }),
  replacementOf("Empty", {}),
];

/** Statements that do all that an enum can with it and with its class. */
function comparisonOf(replacement: Replacement, namespace: string): string {
  const { identifier, underlying, members } = replacement;
  const [E, C] = [`Plain.${identifier}`, `${namespace}.${identifier}`];
  const api = (name: string) => apiNameOf(replacement, name);
  const same = (what: string, ofEnum: string, ofClass: string) =>
    `Twins.Same($"${C} ${what}", () => ${ofEnum}, () => ${ofClass});`;
  const binary = ["==", "!=", "<", "<=", ">", ">="].flatMap((sign) => [
    same(`{e} ${sign} {f}`, `e ${sign} f`, `c ${sign} d`),
    same(
      `{e} ${sign} null`,
      `(e ${sign} noE, noE ${sign} noF)`,
      `(c ${sign} noC, noC ${sign} noD)`,
    ),
  ]);
  return `{
    ${E}? noE = null, noF = null; ${C}? noC = null, noD = null;
    var numbers = new long[] { 0, 1, 2, 3, 5, 7, 99, -1, 129 }.Select(n => unchecked((${underlying})n))
      .Union(Enum.GetValues<${E}>().Take(6).Select(e => (${underlying})e));
    var pairs = numbers.Select(n => ((${E})n, (${C})n)).ToArray();
    var texts = Twins.Texts("${identifier}", [.. Enum.GetNames<${E}>().Take(6)]);
    ${members.map((each) => same(each.identifier, `${E}.${each.identifier}`, `${C}.${each.identifier}`)).join("\n")}
    ${same("Values", `Enum.GetValues<${E}>()`, `${C}.${api("Values")}`)}
    ${same("Names", `Enum.GetNames<${E}>()`, `${C}.${api("Names")}`)}
    ${same("null", `((${underlying}?)noE, (${E}?)(${underlying}?)noE)`, `((${underlying}?)noC, (${C}?)(${underlying}?)noC)`)}
    foreach (var (e, c) in pairs) {
      ${same("{e}", `(Enum.IsDefined(e), e.GetHashCode(), (${underlying})e, (decimal)e)`, `(c.${api("IsKnown")}, c.GetHashCode(), (${underlying})c, (decimal)c)`)}
      ${same("~{e}", "~e", "~c")}
      ${same("{e} again", "e", `${C}.${api("FromValue")}(c.${api("Value")})`)}
      ${same("{e} with others", "e.CompareTo(1)", "((IComparable)c).CompareTo(1)")}
      foreach (var format in new[] { null, "", "G", "d", "X", "x", "F", "Q" }) ${same("{e} as {format}", "e.ToString(format)", "c.ToString(format)")}
      foreach (var (f, d) in pairs) {
        ${binary.join("\n")}
        ${same("{e} and {f}", "new[] { e | f, e & f, e ^ f }", "new[] { c | d, c & d, c ^ d }")}
        ${same("{e} to {f}", "(e.HasFlag(f), e.Equals(f), e.CompareTo(f), e.CompareTo(null))", `(c.HasFlag(d), c.Equals((object)(${C})(${underlying})d), c.${api("CompareTo")}(d), ((IComparable)c).CompareTo(null))`)}
      }
    }
    foreach (var text in texts) foreach (var loose in new[] { false, true }) {
      ${same("parses {text} {loose}", `Enum.Parse<${E}>(text!, loose)`, `${C}.${api("Parse")}(text!, loose)`)}
      ${same("tries {text} {loose}", `(Enum.TryParse<${E}>(text, loose, out var x), x)`, `(${C}.${api("TryParse")}(text, loose, out var x), x.ToString())`)}
    }
    Twins.Json("${C}", pairs, texts);
  }`;
}

/** Each expression, and what it must print. */
const WHOLE = {
  'Whole.Size.FromName("Tiny").Price': "3.10",
  "Whole.Size.FromValue(40).DisplayName": "Needs a van",
  "Whole.Size.FromValue(99)": "ArgumentOutOfRangeException",
  "Whole.Op.TryFromValue(65537, out _) || Whole.Op.TryFromValue(99, out _)": "False",
  "(Whole.Size.Small.Ordinal, Whole.Size.Small.Description, Whole.Size.Count)": "(1, Fits, 2)",
  'Whole.Size.Parse_("needs a VAN", ignoreCase: true)': "Large",
  'Whole.Size.Parse_("Size.Tiny")': "Small",
  'Whole.Size.Parse_("in-transit").SerialName + Whole.Size.Small.SerialName': "in-transitSmall",
  "System.Text.Json.JsonSerializer.Serialize(Whole.Days.MonTue, Generated.Default.Days)":
    '"MonTue"',
  'Whole.Size.Parse_("Nope")': "FormatException",
  'Whole.Op.Parse("MB", true)': "MB",
  'Whole.Size.Large.ToString("D3")': "040",
  "Whole.Size.Tiny.Map(large: 1, small: 2, inTransit: 3)": "2",
  "((Whole.Size)7).Map(large: 1, small: 2, inTransit: 3)": "InvalidOperationException",
  'Whole.Days.Parse("Wed | Days.Mon")': "Mon, Wed",
  'string.Join("+", Whole.Days.All.Without(Whole.Days.Tue).Flags)': "Mon+Wed+Last",
  "(Whole.Days.IsDefined(7), Whole.Days.IsDefined(8), Whole.Days.FromValue(0x80000000))":
    "(True, False, Last)",
  "(Whole.Days.Last.ToId(), Whole.Wide.FromId(Whole.Wide.All.ToId()))": "(AAAAgA, A, Top)",
  "(Whole.Rights.None.IsEmpty, Whole.ClashFlags.None_.MemberValue, Whole.Clash.Name.MemberName)":
    "(True, 0, Name)",
};
const ADDED = {
  'string.Join("+", Added.Size.Items)': "Huge+Large+Small+InTransit",
  '(Added.Size.Parse_("huge", true).Price, ((Added.Size)7).IsKnown, Added.Size.Names[2])':
    "(20, True, Huge)",
  "System.Text.Json.JsonSerializer.Serialize(Added.Size.Huge)": "InvalidOperationException",
};

describe.skipIf(!hasDotnet)("the class that replaces an enum", () => {
  let program: Built;
  let output: string[][];

  beforeAll(async () => {
    const lean = (each: Replacement, used = PARTS) => ({ ...each, used: new Set(used) });
    const files: Record<string, string> = {};
    const add = (each: Replacement, namespace: string, write = classFileOf) =>
      (files[`${namespace}.${each.identifier}.cs`] = write(each, namespace));
    for (const each of ENUMS) {
      add(each, "Plain", enumFileOf);
      add(each, "Whole");
      add(lean(each), "Lean");
      add(lean(each, []), "Bare");
    }
    // Each part must compile without the others.
    for (const part of PARTS)
      for (const each of [size, days, ENUMS[2]!, ENUMS[6]!]) add(lean(each, [part]), `Only${part}`);
    files["Added.Size.cs"] = add(lean(size), "Added").replace(
      "{\n",
      '{\ninternal static readonly Size Huge = new(nameof(Huge), 7, price: 20m, name: "H");\n',
    );
    const printing = (cases: object) =>
      Object.keys(cases)
        .map((each) => `Print(() => ${each});`)
        .join("\n");
    files["Twins.cs"] = readFileSync(new URL("testing/Twins.cs", import.meta.url), "utf8");
    files["Generated.cs"] = `using System.Text.Json.Serialization;
      [JsonSourceGenerationOptions(UseStringEnumConverter = true)]
      [JsonSerializable(typeof(Whole.Days)), JsonSerializable(typeof(Whole.Days.JsonConverter.Plain))]
      partial class Generated : JsonSerializerContext;`;
    files["Program.cs"] = `using System; using System.Linq;
      ${ENUMS.flatMap((each) => [comparisonOf(each, "Whole"), comparisonOf(lean(each), "Lean")]).join("\n")}
      Console.WriteLine($"{Twins.Count}\\n--");
      ${printing(WHOLE)}
      Console.WriteLine("--");
      ${printing(ADDED)}
      static void Print(Func<object> action) {
        try { Console.WriteLine(action()); } catch (Exception error) { Console.WriteLine(error.GetType().Name); }
      }`;
    program = await build({ files });
    output = program
      .run()
      .split("--\n")
      .map((part) => part.trim().split("\n"));
  }, BUILD_TIMEOUT);
  afterAll(() => program?.remove());

  test("does what the enum did, in JSON too", () => {
    expect(output[0]!.slice(0, -1).slice(0, 40)).toEqual([]);
    expect(Number(output[0]!.at(-1))).toBeGreaterThan(10_000);
  });

  test("keeps the API of a definition's class", () => {
    expect(output[1]).toEqual(Object.values(WHOLE));
  });

  test("takes in a member that is added by hand, and is loud where JSON lacks it", () => {
    expect(output[2]).toEqual(Object.values(ADDED));
  });
});

test("the API gives way to members and moved declarations", () => {
  const names = ["Name", "Value", "Parse"];
  expect(names.map((name) => apiNameOf(size, name))).toEqual([
    "MemberName",
    "Value",
    "ParseAsEnum",
  ]);
  expect(apiNameOf({ ...size, used: new Set() }, "Parse")).toBe("Parse_");
});

test("names the members that no class can have", () => {
  const unfit = unfitMembersOf(replacementOf("Tag", { Tag: 0, ToString: 1, Equals: 2 }));
  expect(unfit.map(({ identifier }) => identifier)).toEqual(["Tag", "ToString"]);
});
