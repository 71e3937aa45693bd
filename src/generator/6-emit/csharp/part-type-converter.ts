/** The `TypeConverter`, through which configuration and MVC read text, and Newtonsoft a key. */
import { lines, paragraphs, type Code } from "../../base/model/code.ts";
import { arrow, braces, conditional, documented, inherited, method, returning } from "./layout.ts";
import type { PartCode, PartContext, Replaced } from "./part-context.ts";

interface Conversion {
  /** The member for `text`. */
  readonly read: Code;
  /** The text for `item`, if that is not its `ToString()`. */
  readonly write?: string | undefined;
  readonly rest?: Code;
}

export function typeConverter(context: PartContext): PartCode | undefined {
  const { self, origin, net, has, name } = context;
  if (!has("TypeConverter")) return undefined;
  const own = name("TypeConverter");
  const base = net.full("System.ComponentModel.TypeConverter");
  const type = net.full("System.Type");
  const described = `${net.full("System.ComponentModel.ITypeDescriptorContext")}? context`;
  const converting = [described, `${net.CultureInfo}? culture`];
  const { read, write, rest } =
    origin.kind === "enum" ? asEnum(context, origin) : asDefined(context);
  return {
    attribute: `[${base}(typeof(${self}.${own}))]`,
    classes: documented(
      "Reads text in any letter case, for configuration and model binding.",
      braces(
        `internal sealed class ${own} : ${base}`,
        paragraphs(
          inherited(
            method(
              "public override bool CanConvertFrom",
              [described, `${type} sourceType`],
              "sourceType == typeof(string)",
            ),
          ),
          inherited(
            method(
              "public override object? ConvertFrom",
              [...converting, "object value"],
              typeof read === "string"
                ? `value is string text ? ${read} : base.ConvertFrom(context, culture, value)`
                : "value is string text ? Read(text) : base.ConvertFrom(context, culture, value)",
            ),
          ),
          write &&
            inherited(
              method(
                "public override object? ConvertTo",
                [...converting, "object? value", `${type} destinationType`],
                conditional(
                  `value is ${self} item && destinationType == typeof(string)`,
                  write,
                  "base.ConvertTo(context, culture, value, destinationType)",
                ),
              ),
            ),
          typeof read !== "string" && read,
          rest,
        ),
      ),
    ),
  };
}

function asEnum({ self, net, has, api, name }: PartContext, { isNamed }: Replaced): Conversion {
  const names = has("newtonsoft") ? name("EnumMemberNames") : undefined;
  const refusal = `throw new ${net.FormatException}($"'{text}' is no ${self.replace("@", "")}.")`;
  return {
    read: lines(
      "// MVC refuses a number that has no name, and can only ask this converter.",
      braces(
        `private static ${self} Read(string text)`,
        `var item = ${names ? `${names}.Read(text)` : `${api("Parse")}(text, ignoreCase: true)`};`,
        returning(conditional(isNamed, "item", refusal)),
      ),
    ),
    write: names && `${names}.Write(item)`,
  };
}

function asDefined({ self, net, has, members }: PartContext): Conversion {
  if (!has("newtonsoft")) return { read: "Parse(text, ignoreCase: true)" };
  const serializer = net.full("System.Text.Json.JsonSerializer");
  const keyed = `${net.Dictionary}<${self}, int>`;
  return {
    read: [
      `private static ${self} Read(string text) =>`,
      `\n  ${members}.FirstOrDefault(item => ToKey(item) == text)`,
      "\n    ?? (TryParse(text, ignoreCase: true, out var parsed) ? parsed : FromKey(text));",
    ],
    write: "ToKey(item)",
    rest: paragraphs(
      lines(
        "// Newtonsoft.Json has a dictionary's keys from here, and they must be those of System.Text.Json.",
        arrow(
          `private static string ToKey(${self} item)`,
          `${serializer}.SerializeToNode(new ${keyed} { [item] = 0 })!.AsObject().Single().Key`,
        ),
      ),
      arrow(
        `private static ${self} FromKey(string key)`,
        `${serializer}.Deserialize<${keyed}>(new ${net.JsonObject} { [key] = 0 })!.Single().Key`,
      ),
    ),
  };
}
