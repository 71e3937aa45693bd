/** `@include newtonsoft`: the converter for values. Keys go through the `TypeConverter`. */
import { lines, paragraphs, type Code } from "../../base/model/code.ts";
import { arrow, braces, call, documented, inherited, method } from "./layout.ts";
import { RUNTIME_NAMES, type PartCode, type PartContext, type Replaced } from "./part-context.ts";

interface Bodies {
  readonly write: Code;
  readonly read: Code;
  /** The pattern for the exceptions by which `read` refuses its input. */
  readonly refusals: string;
  readonly rest?: Code;
}

export function newtonsoftConverter(context: PartContext): PartCode | undefined {
  const { self, origin, net, has, name } = context;
  if (!has("newtonsoft")) return undefined;
  const own = name("NewtonsoftConverter");
  const json = net.full("Newtonsoft.Json");
  const serializer = `${json}.JsonSerializer serializer`;
  const { write, read, refusals, rest } =
    origin.kind === "enum" ? asEnum(context, origin) : asDefined(context);
  const reading = [
    `${json}.JsonReader reader`,
    `${net.full("System.Type")} objectType`,
    `${self}? existingValue`,
    "bool hasExistingValue",
    serializer,
  ];
  return {
    attribute: `[${json}.JsonConverter(typeof(${self}.${own}))]`,
    classes: documented(
      `Reads and writes Newtonsoft.Json ${origin.kind === "enum" ? "as it does an enum, heeding a <c>StringEnumConverter</c>" : "as System.Text.Json does"}.`,
      braces(
        `internal sealed class ${own} : ${json}.JsonConverter<${self}>`,
        paragraphs(
          inherited(
            braces(
              call("public override void WriteJson", [
                `${json}.JsonWriter writer`,
                `${self}? item`,
                serializer,
              ]),
              write,
            ),
          ),
          inherited(
            braces(
              call(`public override ${self}? ReadJson`, reading),
              braces("try", read),
              braces(
                `catch (${net.Exception} error)\n  when (error is ${refusals})`,
                `throw new ${json}.JsonSerializationException($"{error.Message} Path '{reader.Path}'.", error);`,
              ),
            ),
          ),
          rest,
        ),
      ),
    ),
  };
}

/** The class's own converter alone knows each form of its JSON. */
function asDefined({ self, net }: PartContext): Bodies {
  const json = net.full("Newtonsoft.Json");
  const text = net.full("System.Text.Json");
  return {
    write: lines(
      `var json = new ${net.full("System.IO.StringReader")}(${text}.JsonSerializer.Serialize(item));`,
      `writer.WriteToken(new ${json}.JsonTextReader(json) { DateParseHandling = ${json}.DateParseHandling.None });`,
    ),
    read: `return ${text}.JsonSerializer.Deserialize<${self}>(${json}.Linq.JRaw.Create(reader).ToString());`,
    refusals: `${text}.JsonException`,
  };
}

function asEnum(context: PartContext, origin: Replaced): Bodies {
  const { self, net, api, name } = context;
  const json = net.full("Newtonsoft.Json");
  const strings = `${json}.Converters.StringEnumConverter`;
  const names = name("EnumMemberNames");
  const title = self.replace("@", "");
  const finding = origin.hasStringConverter ? undefined : "var strings = StringsOf(serializer);";
  const rename = finding ? ", Renaming(strings)" : "";
  const number = `${net.Convert}.To${RUNTIME_NAMES[origin.underlying]}(reader.Value, ${net.CultureInfo}.InvariantCulture)`;
  const isRefused = "strings is { AllowIntegerValues: false }";
  return {
    write: lines(
      finding,
      braces("if (item is null)", "writer.WriteNull();"),
      braces(
        `else if (${finding ? "strings is not null && " : ""}${origin.isNamed})`,
        `writer.WriteValue(${names}.Write(item${rename}));`,
      ),
      finding &&
        braces(
          `else if (${isRefused})`,
          `throw new ${json}.JsonSerializationException($"Integer value {item} is not allowed.");`,
        ),
      braces("else", `writer.WriteValue(item.${api("Value")});`),
    ),
    read: [
      lines(
        finding,
        finding &&
          `var isNumber = decimal.TryParse($"{reader.Value}", ${net.CultureInfo}.InvariantCulture, out var _);`,
        braces(
          "return reader.TokenType switch",
          `${json}.JsonToken.Null => null,`,
          finding &&
            `_ when isNumber && ${isRefused} =>\n  throw new ${net.FormatException}($"Integer value {reader.Value} is not allowed."),`,
          `${json}.JsonToken.String when reader.Value is string text =>\n  text.Length == 0 ? null : ${names}.Read(text${rename}),`,
          `${json}.JsonToken.Integer =>\n  ${api("FromValue")}(${number}),`,
          `_ => throw new ${net.FormatException}($"Unexpected token {reader.TokenType} for ${title}."),`,
        ),
      ),
      ";",
    ],
    refusals: [
      net.FormatException,
      net.ArgumentException,
      net.OverflowException,
      net.InvalidCastException,
    ].join(" or "),
    rest:
      finding &&
      paragraphs(
        method(
          `private static ${strings}? StringsOf`,
          [`${json}.JsonSerializer serializer`],
          `serializer.Converters.OfType<${strings}>().FirstOrDefault()`,
        ),
        arrow(
          `private static ${net.Func}<string, bool, string>? Renaming(${strings}? strings)`,
          "strings?.NamingStrategy is { } naming ? naming.GetPropertyName : null",
        ),
      ),
  };
}
