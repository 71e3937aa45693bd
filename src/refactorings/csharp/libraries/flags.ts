/** InfiniteEnumFlags. The user's class becomes the type of its own sets, in place of `Flag<T>`. */
import { arrow, braces, collection } from "../../../generator/6-emit/csharp/layout.ts";
import { escaped } from "../../../generator/6-emit/csharp/literals.ts";
import { lines, paragraphs } from "../../../generator/base/model/code.ts";
import { hasModifier, storedIn } from "../../../importers/csharp/libraries/forms.ts";
import { listedFlagsOf } from "../../../importers/csharp/libraries/listed-flags.ts";
import { pathOf } from "../../../importers/csharp/types.ts";
import { childOf, childrenOf, fieldOf, partsOf, spanOf } from "../../../importers/syntax/nodes.ts";
import type { Changes } from "./changes.ts";
import { equality } from "./keyed.ts";
import { addPart, selfOf, type Supplied } from "./part.ts";
import type { Program, TypeSite } from "./program.ts";

/** Stored text in these forms could no longer be read. */
const NOT_WRITTEN =
  "(To|From)ScopedId|ToBase64Trimmed|ToBase64Key|FromBase64|ToBitArray|ToBinaryString|ToUniqueId|FromUniqueId";

export function flagsObstacle([site]: readonly TypeSite[], program: Program): string | undefined {
  const { node, form } = site!;
  if (hasModifier(node, "abstract", "static")) return "it can have no instances";
  if (childrenOf(fieldOf(node, "body"), "constructor_declaration").length > 0)
    return "it has a constructor";
  if (program.mentions(`\\.(${NOT_WRITTEN})\\(`))
    return "of the forms of a set as text, only `ToId` is written out";
  if (form!.kind === "infinite-flags") return undefined;
  const listed = program.marked.filter((each) => each.form!.kind === "listed-flags");
  if (listed.length > 1 && program.mentions("\\bEnumItem\\b"))
    return "`EnumItem` may hold the flags of several classes";
  return listedFlagsOf(node) ? undefined : "`Items` gives no list of literals";
}

/** Replaces `Flag<Perk>` by `Perk`, and `EnumItem` by the one class that lists its flags. */
export function renameFlagTypes(sets: readonly TypeSite[], changes: Changes): void {
  const { root, text } = changes.file;
  const names = new Set(sets.map(({ name }) => name));
  for (const node of text.includes("Flag<") ? root.descendantsOfType("generic_name") : []) {
    const [held] = partsOf(childOf(node, "type_argument_list"));
    if (node.firstChild?.text !== "Flag" || !held || !names.has(pathOf(held.text).at(-1)!))
      continue;
    const isQualified = node.parent?.type === "qualified_name";
    changes.replace(spanOf(isQualified ? node.parent : node), held.text);
  }
  const listed = sets.find(({ form }) => form!.kind === "listed-flags");
  if (!listed || !text.includes("EnumItem")) return;
  for (const node of root.descendantsOfType("identifier"))
    if (node.text === "EnumItem") changes.replace(spanOf(node), listed.name);
}

export function writeFlags(parts: readonly TypeSite[], changes: Changes): void {
  const site = parts[0]!;
  const self = selfOf(site);
  const listed = site.form!.kind === "listed-flags" ? listedFlagsOf(site.node) : undefined;
  const fields = parts
    .flatMap(({ node }) => storedIn(node))
    .filter(
      ({ type, declaration }) => /\bFlag</.test(type.text) && hasModifier(declaration, "public"),
    )
    .filter(({ declaration }) => hasModifier(declaration, "static"));
  const singles = listed
    ? listed.map(({ name }) => escaped(name))
    : fields
        .filter(({ value }) => value?.type.endsWith("creation_expression"))
        .map(({ name }) => name);
  const names = listed ? singles : fields.map(({ name }) => name);
  changes.removeBases(site.node, [site.form!.marker]);
  const declared = listed && {
    code: lines(
      `public const int TOTAL_ITEMS = ${listed.length};`,
      !names.includes("None") && `public static readonly ${self} None = new(-1);`,
      ...listed.map(
        ({ name, bit }) => `public static readonly ${self} ${escaped(name)} = new(${bit});`,
      ),
    ),
  };
  const members = [
    declared,
    ...setsOf(self, singles),
    ...namesOf(self, names),
    equality(self, false, ["_bits == other._bits"], "_bits.GetHashCode()"),
    ids(self),
    { code: "public override string ToString() => ToId();", unless: "ToString" },
  ];
  const json = {
    type: "string",
    tryRead: "TryFromId(json, out var result)",
    write: "value.ToId()",
    isKey: true,
  };
  addPart(site, { members, json }, changes);
}

function setsOf(self: string, singles: readonly string[]): Supplied[] {
  const operator = (sign: string): string =>
    `public static ${self} operator ${sign}(${self} left, ${self} right) => new(left._bits ${sign} right._bits);`;
  const change = (name: string, result: string): Supplied => ({
    whenUsed: name,
    code: arrow(
      `public ${self} ${name}(params ${self}[] flags)`,
      `flags.Aggregate(this, (set, flag) => ${result})`,
    ),
  });
  const core = paragraphs(
    "private readonly BigInteger _bits;",
    lines(
      "/// <summary>The flag at a position from 0, or the empty set for -1.</summary>",
      `public ${self}(int index = -1, int? length = null) => _bits = index < 0 ? 0 : BigInteger.One << index;`,
    ),
    `private ${self}(BigInteger bits) => _bits = bits;`,
    collection(`private static ${self}[] Singles =>`, singles),
    `private static BigInteger KnownBits => Singles.Aggregate(BigInteger.Zero, (bits, flag) => bits | flag._bits);`,
    "public bool IsEmpty => _bits.IsZero;",
    lines(
      ...["|", "&", "^"].map(operator),
      `public static ${self} operator ~(${self} set) => new(KnownBits & ~set._bits);`,
    ),
    lines(
      "/// <summary>Whether it has any of these flags.</summary>",
      `public bool HasFlag(${self} flags) => !(_bits & flags._bits).IsZero;`,
    ),
    `public bool HasAllFlags(${self} flags) => (_bits & flags._bits) == flags._bits;`,
  );
  return [
    { code: core },
    { code: `public static ${self} All => new(KnownBits);`, unless: "All" },
    { code: `public static ${self} AllExcept(${self} flags) => ~flags;`, whenUsed: "AllExcept" },
    {
      code: "public int Count => (int)BigInteger.PopCount(_bits);",
      unless: "Count",
      whenUsed: "Count",
    },
    change("SetFlag", "set | flag"),
    change("UnsetFlag", "new(set._bits & ~flag._bits)"),
    change("ToggleFlag", "set ^ flag"),
  ];
}

function namesOf(self: string, names: readonly string[]): Supplied[] {
  const code = paragraphs(
    [
      braces(
        `public static Dictionary<string, ${self}> GetKeyValues() => new()`,
        ...names.map((name) => `[nameof(${name})] = ${name},`),
      ),
      ";",
    ],
    "public static IEnumerable<string> GetNames() => GetKeyValues().Keys;",
    arrow(
      `public static IEnumerable<string> GetNames(${self} set)`,
      "GetKeyValues().Where(each => each.Value.IsEmpty ? set.IsEmpty : set.HasAllFlags(each.Value)).Select(each => each.Key)",
    ),
    `public static ${self}? FromName(string name) => GetKeyValues().GetValueOrDefault(name);`,
    `public static bool TryFromName(string name, out ${self} flag) => TryFromNames([name], out flag);`,
    `public static ${self} FromNames(params string[] names) => FromNames(names.AsEnumerable());`,
    arrow(
      `public static ${self} FromNames(IEnumerable<string> names)`,
      'TryFromNames(names, out var set) ? set : throw new ArgumentException("Unknown flag name.", nameof(names))',
    ),
    braces(
      `public static bool TryFromNames(IEnumerable<string> names, out ${self} set)`,
      "var flags = names.Select(FromName).ToList();",
      "var areKnown = !flags.Contains(null);",
      `set = areKnown ? flags.Aggregate(new ${self}(), (all, flag) => all | flag!) : new ${self}();`,
      "return areKnown;",
    ),
  );
  return [{ code, whenUsed: "GetKeyValues|GetNames|(Try)?FromNames?" }];
}

/** The ids of version 0.6, so that those in a database can still be read. */
function ids(self: string): Supplied {
  const code = `/// <summary>Base64url of 0 and the bytes or, if shorter, of the count and the gaps between bits in LEB128.</summary>
public string ToId()
{
  if (IsEmpty) return "0";
  var set = Enumerable.Range(0, (int)_bits.GetBitLength()).Where(bit => !(_bits >> bit).IsEven).ToList();
  using var gaps = new System.IO.MemoryStream();
  using var writer = new System.IO.BinaryWriter(gaps);
  writer.Write7BitEncodedInt(set.Count);
  for (var i = 0; i < set.Count; i++) writer.Write7BitEncodedInt(i == 0 ? set[0] : set[i] - set[i - 1] - 1);
  byte[] whole = [0, .. _bits.ToByteArray(isUnsigned: true)];
  var bytes = gaps.Length < whole.Length ? gaps.ToArray() : whole;
  return Convert.ToBase64String(bytes).TrimEnd('=').Replace('+', '-').Replace('/', '_');
}

public static ${self} FromId(string id) =>
  TryFromId(id, out var set) ? set : throw new FormatException("Invalid flag id.");

private static bool TryFromId(string id, out ${self} set)
{
  set = new();
  if (id == "0") return true;
  try
  {
    var bytes = Convert.FromBase64String(id.Replace('-', '+').Replace('_', '/').PadRight((id.Length + 3) / 4 * 4, '='));
    using var reader = new System.IO.BinaryReader(new System.IO.MemoryStream(bytes));
    var count = reader.Read7BitEncodedInt();
    if (count == 0) set = new(new BigInteger(reader.ReadBytes(bytes.Length), isUnsigned: true));
    for (long i = 0, bit = -1; i < count; i++)
    {
      bit += reader.Read7BitEncodedInt() + 1L;
      if (bit is < 0 or > ushort.MaxValue) return false;
      set |= new ${self}((int)bit);
    }
    return count >= 0 && reader.BaseStream.Position == bytes.Length;
  }
  catch (Exception error) when (error is FormatException or System.IO.EndOfStreamException)
  {
    return false;
  }
}`;
  return { code };
}
