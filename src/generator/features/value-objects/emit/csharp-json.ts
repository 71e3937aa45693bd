/** The converter of a value object's C# class. It reads and writes what TypeScript's class does. */
import { arrow, braces, call } from "../../../6-emit/csharp/layout.ts";
import { stringLiteral } from "../../../6-emit/csharp/literals.ts";
import { type Code, paragraphs } from "../../../base/model/code.ts";
import { type Kind, typeText } from "../../to-csharp/typed.ts";
import { type CSharpContext, itemOf, type Slot } from "./csharp-context.ts";

const ELEMENT = "System.Text.Json.JsonElement";
const SERIALIZER = "System.Text.Json.JsonSerializer";

export function converterOf(context: CSharpContext): Code {
  const { self, slots, model, file } = context;
  const { net } = context.translator;
  const options = `${net.JsonSerializerOptions} options`;
  const reading = [`ref ${net.Utf8JsonReader} reader`, `${net.Type} typeToConvert`, options];
  const writing = [`${net.Utf8JsonWriter} writer`, `${self} value`, options];
  const read = (json: string, kind: Kind, depth = 0): string => {
    const item = itemOf(kind);
    if (item)
      return `[.. Read<${ELEMENT}[]>(${json}).Select(item${depth} => (${typeText(item, file.nameOf)})${read(`item${depth}`, item, depth + 1)})]`;
    return kind === "BigInteger"
      ? `ReadDigits(Read<string>(${json}))`
      : `Read<${typeText(kind, file.nameOf)}>(${json})`;
  };
  const written = (value: string, kind: Kind, depth = 0): string => {
    const item = itemOf(kind);
    const inner = item && written(`item${depth}`, item, depth + 1);
    if (inner)
      return inner === `item${depth}` ? value : `${value}.Select(item${depth} => ${inner})`;
    return kind === "BigInteger" ? `${value}.ToString(${net.CultureInfo}.InvariantCulture)` : value;
  };
  const readSlot = ({ name, kind, isOptional }: Slot, index: number): string => {
    if (model.primitive) return read("json", kind);
    const missing = isOptional
      ? "null"
      : `throw new ${net.JsonException}(${stringLiteral(`Invalid ${self}: ${name} is missing`)})`;
    return `json.TryGetValue(${stringLiteral(name)}, out var json${index}) ? ${read(`json${index}`, kind)} : ${missing}`;
  };
  const writeSlot = ({ name, property, kind, isOptional }: Slot, index: number): Code => {
    const value = isOptional ? `value${index}` : `value.${property}`;
    const steps = [
      !model.primitive && `writer.WritePropertyName(${stringLiteral(name)});`,
      `${SERIALIZER}.Serialize(writer, ${written(value, kind)});`,
    ];
    return isOptional
      ? braces(`if (value.${property} is { } ${value})`, ...steps)
      : steps.filter(Boolean).join("\n");
  };
  const made = `? result : throw new ${net.JsonException}($"Invalid ${self}: {problem}");`;
  const root = `${ELEMENT}.ParseValue(ref reader)`;
  const hasBigint = (kind: Kind | undefined): boolean =>
    !!kind && (kind === "BigInteger" || hasBigint(itemOf(kind)));
  const isText = model.primitive === "string";
  return braces(
    `public sealed class JsonConverter : ${net.JsonConverter}<${self}>`,
    paragraphs(
      braces(
        call(`public override ${self} Read`, reading),
        `var json = ${model.primitive ? root : `Read<Dictionary<string, ${ELEMENT}>>(${root})`};`,
        call(
          "var isValid = TryCreate",
          [...slots.map(readSlot), "out var result", "out var problem"],
          ";",
        ),
        `return isValid ${made.replace("result", "result!")}`,
      ),
      braces(
        call("public override void Write", writing),
        !model.primitive && "writer.WriteStartObject();",
        ...slots.map(writeSlot),
        !model.primitive && "writer.WriteEndObject();",
      ),
      isText && [
        call(`public override ${self} ReadAsPropertyName`, reading, " =>"),
        `\n  TryCreate(reader.GetString()!, out var result, out var problem)\n    ${made}`,
      ],
      isText && [
        call("public override void WriteAsPropertyName", writing, " =>"),
        "\n  writer.WritePropertyName(value.Value);",
      ],
      arrow(
        `private static T Read<T>(${ELEMENT} json)`,
        `${SERIALIZER}.Deserialize<T>(json) ?? throw new ${net.JsonException}("Invalid ${self}: found null")`,
      ),
      slots.some(({ kind }) => hasBigint(kind)) &&
        arrow(
          `private static ${net.BigInteger} ReadDigits(string text)`,
          `${net.Regex}.IsMatch(text, @"^-?[0-9]+\\z")\n  ? ${net.BigInteger}.Parse(text, ${net.CultureInfo}.InvariantCulture)\n  : throw new ${net.JsonException}("Invalid ${self}: expected digits")`,
        ),
    ),
  );
}
