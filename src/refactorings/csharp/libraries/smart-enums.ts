/** The smart enums of Thinktecture and of Ardalis. */
import { arrow, braces } from "../../../generator/6-emit/csharp/layout.ts";
import { lines, paragraphs } from "../../../generator/base/model/code.ts";
import { hasModifier } from "../../../importers/csharp/libraries/forms.ts";
import { type Generated, generatedFor } from "../../../importers/csharp/libraries/thinktecture.ts";
import { fieldOf, partsOf } from "../../../importers/syntax/nodes.ts";
import type { Changes } from "./changes.ts";
import {
  equality,
  instancesIn,
  isSimple,
  isText,
  listOf,
  matching,
  ordering,
  parsing,
  printing,
} from "./keyed.ts";
import { addPart, selfOf, type Supplied } from "./part.ts";
import type { Program, TypeSite } from "./program.ts";
import { construction, conversions, obstacleTo } from "./thinktecture.ts";

export function smartEnumObstacle(
  parts: readonly TypeSite[],
  program: Program,
): string | undefined {
  const { name } = parts[0]!;
  if (program.mentions(`\\b${name}\\.Validate\\(`)) return "`Validate` is not written out";
  if (
    program.mentions(`\\.(Switch|Map)\\((\\s*\\w+,)?\\s*${name}\\.\\w+\\s*,\\s*(?!\\s|${name}\\.)`)
  )
    return "`Switch` and `Map` are not written out in their older form, which takes pairs";
  const nodes = parts.map(({ node }) => node);
  return obstacleTo(parts, generatedFor(nodes, parts[0]!.form!));
}

export function writeSmartEnum(parts: readonly TypeSite[], changes: Changes): void {
  const site = parts[0]!;
  const nodes = parts.map(({ node }) => node);
  const generated = generatedFor(nodes, site.form!);
  const { key } = generated;
  const [self, items] = [selfOf(site), instancesIn(parts)];
  const isAbstract = nodes
    .flatMap((node) => partsOf(fieldOf(node, "body")))
    .some((each) => each.type !== "class_declaration" && hasModifier(each, "abstract"));
  const members = [
    construction(parts, generated, "Public"),
    listOf(self, "Items", items),
    ...(key ? byKey(self, generated) : []),
    ...(items.length > 0 ? matching(self, items) : []),
  ];
  const json = key && {
    type: key.type,
    tryRead: "TryGet(json, out var result)",
    write: `value.${key.name}`,
    isKey: true,
  };
  addPart(site, { members, json, modifier: isAbstract ? "abstract " : undefined }, changes);
}

function byKey(self: string, generated: Generated): Supplied[] {
  const key = generated.key!;
  const { name, type } = key;
  const hasNull = isText(type);
  const comparer = hasNull ? `, StringComparer.${generated.comparer}` : "";
  const found = `TryGet(key, out var item)\n  ? item\n  : throw new KeyNotFoundException($"There is no item of type '${self}' with the identifier '{key}'.")`;
  const lookups = paragraphs(
    `private static Dictionary<${type}, ${self}>? _byKey;`,
    hasNull
      ? lines(
          "[return: NotNullIfNotNull(nameof(key))]",
          arrow(`public static ${self}? Get(string? key)`, `key is null ? null : ${found}`),
        )
      : arrow(`public static ${self} Get(${type} key)`, found),
    braces(
      `public static bool TryGet(${type}${hasNull ? "?" : ""} key, [MaybeNullWhen(false)] out ${self} item)`,
      `_byKey ??= Items.ToDictionary(each => each.${name}${comparer});`,
      hasNull && "item = null;",
      `return ${hasNull ? "key is not null && " : ""}_byKey.TryGetValue(key, out item);`,
    ),
  );
  return [
    { code: lookups },
    ...(isSimple(type) ? [parsing(self, key, "TryGet")] : []),
    ...(isSimple(type) ? ordering(self, key, generated.comparer!) : []),
    ...conversions(self, generated, "Get(key)", false),
    ...printing(key),
  ];
}

export function writeArdalis(parts: readonly TypeSite[], changes: Changes): void {
  const site = parts[0]!;
  const { marker } = site.form!;
  const [self, type] = [selfOf(site), marker.typeArguments[1] ?? "int"];
  const [name, value] = changes.assignInPlaceOfBase(site.node, ["Name", "Value"]);
  changes.removeBases(site.node, [marker]);
  const result = `[NotNullWhen(true)] out ${self}? result`;
  const missing = (what: string): string =>
    `throw new KeyNotFoundException($"No ${self} with ${what} {${what.toLowerCase()}} found.")`;
  const isSame = `EqualityComparer<${type}>.Default.Equals`;
  // The library lists the members by name.
  const items = instancesIn(parts).join(", ");
  const code = paragraphs(
    `private static IReadOnlyList<${self}>? _items;`,
    `public string Name { get; }${name}`,
    `public ${type} Value { get; }${value}`,
    arrow(
      `public static IReadOnlyList<${self}> List`,
      `_items ??= [.. new ${self}[] { ${items} }.OrderBy(item => item.Name)]`,
    ),
    arrow(
      `public static ${self} FromName(string name, bool ignoreCase = false)`,
      `TryFromName(name, ignoreCase, out var result) ? result : ${missing("Name")}`,
    ),
    arrow(
      `public static bool TryFromName(string? name, ${result})`,
      "TryFromName(name, false, out result)",
    ),
    braces(
      `public static bool TryFromName(string? name, bool ignoreCase, ${result})`,
      "var comparison = ignoreCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;",
      "result = List.FirstOrDefault(item => item.Name.Equals(name, comparison));",
      "return result is not null;",
    ),
    arrow(
      `public static ${self} FromValue(${type} value)`,
      `TryFromValue(value, out var result) ? result : ${missing("Value")}`,
    ),
    arrow(
      `public static ${self} FromValue(${type} value, ${self} defaultValue)`,
      "TryFromValue(value, out var result) ? result : defaultValue",
    ),
    braces(
      `public static bool TryFromValue(${type} value, ${result})`,
      `result = List.FirstOrDefault(item => ${isSame}(item.Value, value));`,
      "return result is not null;",
    ),
    lines(
      `public static implicit operator ${type}(${self} item) => item.Value;`,
      `public static explicit operator ${self}(${type} value) => FromValue(value);`,
    ),
  );
  const key = { name: "Value", type };
  const members = [
    { code },
    equality(self, false, [`${isSame}(Value, other.Value)`], "Value.GetHashCode()"),
    ...ordering(self, key, "CurrentCulture"),
    { code: "public override string ToString() => Name;", unless: "ToString" },
  ];
  addPart(site, { members }, changes);
}
