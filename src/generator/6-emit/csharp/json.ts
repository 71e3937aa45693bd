/** The System.Text.Json converter. It writes what TypeScript's `toJSON` and `toKey` do. */
import { paragraphs, type Code } from "../../base/model/code.ts";
import { wireOf } from "../../base/model/wire.ts";
import type { ClassContext, Naming } from "./context.ts";
import { arrow, braces, call, conditional, documented, returning } from "./layout.ts";
import { index, unknown, type Part } from "./lookups.ts";
import { asText, invariant } from "./values.ts";

/** The bodies of a converter's methods: an expression as a string, or statements in an array. */
export interface Conversions {
  readonly read: string | Code[];
  readonly write: string | Code[];
  readonly readKey: string | Code[];
  /** The expression for `value` as a key, or the call that writes it. */
  readonly key: string | { readonly write: string };
  /** Declarations that stand before the methods, and after them. */
  readonly first?: Code;
  readonly rest?: Code;
}

export function converter(
  { read, write, readKey, key, first, rest }: Conversions,
  { self, net, api }: Naming,
  access = "public",
): Code {
  const writeKey = typeof key === "string" ? `writer.WritePropertyName(${key})` : key.write;
  const options = `${net.JsonSerializerOptions} options`;
  const reading = [`ref ${net.Utf8JsonReader} reader`, `${net.Type} typeToConvert`, options];
  const writing = [`${net.Utf8JsonWriter} writer`, `${self} value`, options];
  const method = (head: string, parameters: string[], body: string | Code[]): Code => [
    access === "public" && "/// <inheritdoc/>\n",
    typeof body === "string"
      ? [call(`public override ${head}`, parameters, " =>"), `\n  ${body};`]
      : braces(call(`public override ${head}`, parameters), paragraphs(...body)),
  ];
  return documented(
    "Reads and writes JSON, as a value and as a dictionary's key.",
    braces(
      `${access} sealed class ${api("JsonConverter")} : ${net.JsonConverter}<${self}>`,
      paragraphs(
        first,
        method(`${self} Read`, reading, read),
        method("void Write", writing, write),
        method(`${self} ReadAsPropertyName`, reading, readKey),
        method("void WriteAsPropertyName", writing, writeKey),
        rest,
      ),
    ),
  );
}

export function wrongToken(expected: string, { self, net }: ClassContext): string {
  return `throw new ${net.JsonException}("Expected ${expected} for ${self}.")`;
}

/** The property or field that holds what JSON does, or `undefined` for a bigint's digits. */
function holderOf({
  model,
  properties,
  writesValue,
  keepsUnknown,
}: ClassContext): string | undefined {
  if (writesValue) return "Value";
  if (keepsUnknown) return "_json";
  if (model.json === "name") return "Name";
  return properties.find(({ field }) => field?.name === model.json)?.name;
}

function jsonOf(instance: string, context: ClassContext): string {
  const holder = holderOf(context);
  return holder ? `${instance}.${holder}` : asText(`${instance}.Value`, context.valueType, context);
}

/** `FromJson` finds the member or keeps the unknown value. It gives null for what is refused. */
export function byJson(context: ClassContext): Part {
  const { self, model, has, jsonType, writesValue, keepsUnknown } = context;
  if (!has("json") && !keepsUnknown) return { methods: undefined };
  const store = writesValue ? "_byValue" : model.json !== "name" && "_byJson";
  const found = store ? `${store}.GetValueOrDefault(json)` : "FindName(json)";
  const isSure = keepsUnknown && jsonType !== "object" && jsonType !== "double";
  const fits =
    jsonType === "double"
      ? "double.IsFinite(json)"
      : `json is string || (json is double number && double.${hasFractions(context) ? "IsFinite" : "IsInteger"}(number))`;
  const kept = isSure
    ? ` ?? new ${self}(json)`
    : keepsUnknown
      ? `\n  ?? (${fits} ? new ${self}(json) : null)`
      : "";
  return {
    fields:
      store === "_byJson" &&
      index(
        store,
        jsonType,
        `Items.ToFrozenDictionary(item => ${jsonOf("item", context)})`,
        context,
      ),
    methods: arrow(
      `private static ${self}${isSure ? "" : "?"} FromJson(${jsonType} json)`,
      found + kept,
    ),
  };
}

function hasFractions({ model, additions }: ClassContext): boolean {
  return wireOf(model, additions).types.includes("number");
}

export function enumConverter(context: ClassContext): Code {
  const { self, model, net, jsonType } = context;
  const json = jsonOf("value", context);
  const refusal = (input: string): string =>
    `throw new ${net.JsonException}(${unknown(model.json, input, holderOf(context) ?? "Value")})`;
  const rest = arrow(
    `private static ${self} Find(${jsonType} json)`,
    `FromJson(json) ?? ${refusal("json")}`,
  );
  const key = asText(json, jsonType, context);
  const isString = `reader.TokenType == ${net.JsonTokenType}.String`;
  const readString = "Find(reader.GetString()!)";
  if (jsonType === "string") {
    const read = [returning(conditional(isString, readString, wrongToken("a string", context)))];
    return converter(
      { read, write: `writer.WriteStringValue(${json})`, readKey: readString, key, rest },
      context,
    );
  }

  const isWhole = jsonType === "int" || jsonType === "long";
  const getter = jsonType === "int" ? "Int32" : isWhole ? "Int64" : "Double";
  const isMixed = jsonType === "object";
  const expected = isMixed
    ? "a string or a number"
    : isWhole
      ? `a whole number of ${getter.slice(3)} bits`
      : "a number";
  const isNumber = `reader.TokenType == ${net.JsonTokenType}.Number && reader.TryGet${getter}(out var json)`;
  const parsed = `${isWhole ? jsonType : "double"}.TryParse(key, ${invariant(context)}, out var json)`;
  const isExact = `${parsed} && ${asText("json", isWhole ? jsonType : "double", context)} == key`;
  const writeNumber = (number: string): string =>
    isWhole
      ? `writer.WriteNumberValue(${number})`
      : `writer.WriteRawValue(FormatNumber(${number}))`;
  const readKey = "var key = reader.GetString()!;";
  return converter(
    {
      read: [
        isMixed && braces(`if (${isString})`, `return ${readString};`),
        returning(conditional(isNumber, "Find(json)", wrongToken(expected, context))),
      ],
      write: isMixed
        ? [
            [
              braces(`if (${json} is string text)`, "writer.WriteStringValue(text);"),
              "\n",
              braces("else", `${writeNumber(`(double)${json}`)};`),
            ],
          ]
        : writeNumber(json),
      readKey: isMixed
        ? [
            [
              readKey,
              "\n",
              braces(
                `if (Items.Any(item => key.Equals(${jsonOf("item", context)})))`,
                "return Find(key);",
              ),
            ],
            returning(conditional(isExact, "Find(json)", "Find(key)")),
          ]
        : [[readKey, "\n", returning(conditional(isExact, "Find(json)", refusal("key")))]],
      key,
      rest,
    },
    context,
  );
}
