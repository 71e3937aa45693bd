/** Classes that need no library: enum classes as they are, and lists of numbers that become one. */
import { arrow, braces, collection } from "../../../generator/6-emit/csharp/layout.ts";
import { type Code, lines, paragraphs } from "../../../generator/base/model/code.ts";
import { hasModifier, numbersIn, type Stored } from "../../../importers/csharp/libraries/forms.ts";
import { codeOnly } from "../../../importers/syntax/mask.ts";
import { childOf, childrenOf, fieldOf, spanOf } from "../../../importers/syntax/nodes.ts";
import type { Changes } from "./changes.ts";
import { instancesIn, listOf, matching, ordering, printing } from "./keyed.ts";
import { addPart, selfOf } from "./part.ts";
import type { Program, TypeSite } from "./program.ts";

/** Whether the class is one of these, or has become one. */
export function changeHandWritten(site: TypeSite, changes: Changes): boolean {
  const numbers = numbersIn(site.node);
  if (numbers) return changeNumbers(site, numbers, changes);
  const { node, name } = site;
  const constructors = childrenOf(fieldOf(node, "body"), "constructor_declaration");
  const isClosed =
    node.type === "record_declaration" ||
    /Enum/.test(childOf(node, "base_list")?.text ?? "") ||
    (constructors.length > 0 && !constructors.some((each) => hasModifier(each, "public")));
  const items = isClosed ? instancesIn([site]) : [];
  if (items.length < 2) return false;

  // The pattern is often copied without the list that it calls. A base or another part may have it.
  const code = codeOnly(node.text);
  const isWhole = !childOf(node, "base_list") && !hasModifier(node, "partial");
  const lacksList =
    isWhole &&
    /(?<![\w.])GetValues\(\)/.test(code) &&
    !/[\w>\]](?<!\b(in|return))\s+GetValues\(/.test(code.replaceAll("=>", ";"));
  if (lacksList) {
    const last = fieldOf(node, "body")!.lastChild!.previousSibling!;
    const isInline = node.startPosition.row === node.endPosition.row;
    const list = collection(`public static IReadOnlyList<${selfOf(site)}> GetValues() =>`, items);
    changes.insert(last.endIndex, [isInline ? " " : "\n\n", list], ["System.Linq"]);
  }
  const added = lacksList ? ", but for the `GetValues` that it calls" : "";
  changes.source.report("already-a-class", spanOf(fieldOf(node, "name")!), { type: name, added });
  return true;
}

/** Whether each number can become an instance, and the code around would still compile. */
function canBeInstances({ name }: TypeSite, numbers: readonly Stored[], program: Program): boolean {
  const values = new Set(numbers.map(({ value }) => value!.text));
  const isFit = (each: Stored): boolean =>
    /^[-\d][\w\s<]*$/.test(each.value!.text) &&
    !/^(Name|Value|Items|Converter|Switch|Map)$/.test(each.name);
  const member = String.raw`\b${name}\.\w+`;
  // A variable or an array that takes its type from one of the numbers could take no other number.
  const infers = String.raw`\bvar\s+(\w+)\s*=\s*${member};[^]*?\b\1\s*([-+*/|&]=|\+\+|--|=\s*(?![\s=]|${member}))|\bnew\s*\[\]\s*\{\s*${member}`;
  // Beside an enum, constants are just that. Patterns, attributes and defaults need them to be.
  const needsConstants = String.raw`\benum\s|\busing\s+static\b|\b(case|is|or|and|not)\s[^;:{]*${member}|\bconst\s[^;]*${member}|${member}\s*(=>|when\b|or\b)|\[\w+\([^\]]*${member}|\w\??\s+\w+\s*=\s*${member}\s*[,)]`;
  const hasConstants = numbers.some(({ declaration }) => hasModifier(declaration, "const"));
  return (
    values.size === numbers.length &&
    numbers.every(isFit) &&
    !program.mentions(infers) &&
    !(hasConstants && program.mentions(needsConstants))
  );
}

function changeNumbers(site: TypeSite, numbers: readonly Stored[], changes: Changes): boolean {
  const { node, name } = site;
  if (!canBeInstances(site, numbers, changes.program)) return false;
  for (const field of childrenOf(fieldOf(node, "body"), "field_declaration"))
    for (const word of childrenOf(field, "modifier"))
      if (word.text === "const") changes.replace(spanOf(word), "static readonly");
  const type = numbers[0]!.type.text;
  for (const each of new Map(numbers.map((number) => [number.type.id, number.type])).values())
    changes.replace(spanOf(each), name);
  for (const each of numbers)
    changes.replace(spanOf(each.value!), `new(nameof(${each.name}), ${each.value!.text})`);
  for (const each of childrenOf(fieldOf(node, "body"), "constructor_declaration"))
    changes.remove(each);
  const isStatic = childrenOf(node, "modifier").find(({ text }) => text === "static");
  if (isStatic) changes.replace(spanOf(isStatic), "sealed");
  const key = { name: "Value", type };
  const items = numbers.map((each) => each.name);
  const lookup = (property: string, parameter: string): Code[] => {
    const given = property.toLowerCase();
    return [
      arrow(
        `public static ${name} From${property}(${parameter} ${given})`,
        `TryFrom${property}(${given}, out var item) ? item : throw new ArgumentOutOfRangeException(nameof(${given}), ${given}, null)`,
      ),
      arrow(
        `public static bool TryFrom${property}(${parameter} ${given}, [NotNullWhen(true)] out ${name}? item)`,
        `(item = Items.FirstOrDefault(each => each.${property} == ${given})) is not null`,
      ),
    ];
  };
  const code = paragraphs(
    braces(`private ${name}(string name, ${type} value)`, "Name = name;", "Value = value;"),
    "public string Name { get; }",
    `public ${type} Value { get; }`,
  );
  const members = [
    { code },
    listOf(name, "Items", items),
    { code: paragraphs(...lookup("Value", type)) },
    { code: paragraphs(...lookup("Name", "string")), whenUsed: "(Try)?FromName" },
    {
      code: lines(
        `public static implicit operator ${type}(${name} item) => item.Value;`,
        `public static explicit operator ${name}(${type} value) => FromValue(value);`,
      ),
    },
    ...ordering(name, key, "Ordinal"),
    ...printing(key),
    ...matching(name, items),
  ];
  const json = {
    type,
    tryRead: "TryFromValue(json, out var result)",
    write: "value.Value",
    isKey: true,
  };
  addPart(site, { members, json }, changes);
  changes.source.report("numbers-to-class", spanOf(fieldOf(node, "name")!), {
    type: name,
    number: type,
  });
  return true;
}
