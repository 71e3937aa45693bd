/** The names that Newtonsoft and MessagePack give an enum's members. */
import { paragraphs } from "../../base/model/code.ts";
import { arrow, assignment, braces, documented, method } from "./layout.ts";
import type { PartCode, PartContext } from "./part-context.ts";

/** The attributes are read at run time, so that a new member needs nothing but its own. */
export function enumMemberNames(context: PartContext): PartCode | undefined {
  const { self, origin, net, has, api, name } = context;
  if (origin.kind !== "enum" || !(has("newtonsoft") || has("messagepack"))) return undefined;
  net.use("System.Linq", "System.Reflection");
  const rename = `${net.Func}<string, bool, string>? rename`;
  const comparison = net.StringComparison;
  return {
    privateClasses: documented(
      "Spells members as <c>[EnumMember]</c> says. <c>rename</c> gets each name, and whether it is from there.",
      braces(
        `private static class ${name("EnumMemberNames")}`,
        paragraphs(
          assignment(`private static readonly ${net.Dictionary}<string, string?> _given`, [
            `typeof(${self}).GetFields(${net.BindingFlags}.Public | ${net.BindingFlags}.Static)`,
            `\n  .Where(each => each.FieldType == typeof(${self}))`,
            `\n  .ToDictionary(each => each.Name, each => each.GetCustomAttribute<${net.EnumMemberAttribute}>()?.Value)`,
          ]),
          method(
            "public static string Write",
            [`${self} item`, `${rename} = null`],
            'string.Join(", ", item.ToString().Split(", ").Select(name => Spell(name, rename)))',
          ),
          braces(
            `public static ${self} Read(string text, ${rename} = null)`,
            paragraphs(
              arrow(
                `string? Find(string part, ${comparison} comparison)`,
                "_given.Keys.FirstOrDefault(name => Spell(name, rename).Equals(part, comparison))",
              ),
              `var names = text.Split(',', ${net.StringSplitOptions}.TrimEntries).Select(part =>
  Find(part, ${comparison}.Ordinal)
    ?? (_given.ContainsKey(part) ? part : Find(part, ${comparison}.OrdinalIgnoreCase) ?? part));
return ${api("Parse")}(Find(text, ${comparison}.Ordinal) ?? string.Join(',', names), ignoreCase: true);`,
            ),
          ),
          braces(
            `private static string Spell(string name, ${rename})`,
            "var given = _given.GetValueOrDefault(name);",
            "return rename?.Invoke(given ?? name, given is not null) ?? given ?? name;",
          ),
        ),
      ),
    ),
  };
}
