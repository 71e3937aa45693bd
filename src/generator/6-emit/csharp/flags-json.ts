/** A flag set in JSON: a number, digits in a string above 32 bits, or an array of names. */
import { lines, type Code } from "../../base/model/code.ts";
import { standInsOf, type FlagsContext } from "./flags.ts";
import { converter, wrongToken, type Conversions } from "./json.ts";
import { arrow, braces, conditional, returning } from "./layout.ts";
import { unknown } from "./lookups.ts";
import { invariant } from "./values.ts";

export function flagsConverter(context: FlagsContext): Code {
  return converter(context.model.json === "name" ? asNames(context) : asValue(context), context);
}

function asValue(context: FlagsContext): Conversions {
  const { self, net, flags } = context;
  const culture = invariant(context);
  const key = `value.Value.ToString(${culture})`;
  const find = arrow(
    `private static ${self} Find(${flags.isWide ? net.BigInteger : "long"} json)`,
    conditional(
      "TryFromValue(json, out var result)",
      "result",
      `throw new ${net.JsonException}($"Unknown ${self} bits in {json}.")`,
    ),
  );
  const isNumber = `reader.TokenType == ${net.JsonTokenType}.Number && reader.TryGetInt64(out var json)`;
  const refusal = wrongToken("a whole number", context);
  if (!flags.isWide) {
    const isExact = `long.TryParse(key, ${culture}, out var json) && json.ToString(${culture}) == key`;
    return {
      read: [returning(conditional(isNumber, "Find(json)", refusal))],
      write: "writer.WriteNumberValue(value.Value)",
      readKey: [
        lines(
          "var key = reader.GetString()!;",
          returning(conditional(isExact, "Find(json)", refusal)),
        ),
      ],
      key,
      rest: find,
    };
  }
  const standIns = standInsOf(context).filter(({ value }) => value < 0n && value >= -(1n << 31n));
  const isSigned = ["json < 0", ...standIns.map(({ value }) => `json != ${value}`)].join(" && ");
  const isDigits = `${net.BigInteger}.TryParse(reader.GetString(), ${net.NumberStyles}.None, ${culture}, out var json)`;
  return {
    read: [
      braces(
        `if (reader.TokenType == ${net.JsonTokenType}.String)`,
        "return ReadAsPropertyName(ref reader, typeToConvert, options);",
      ),
      lines(
        "// A number was written when the set had no more than 32 bits.",
        returning(
          conditional(
            `${isNumber} && json >= int.MinValue`,
            `Find(${isSigned} ? unchecked((uint)json) : json)`,
            refusal,
          ),
        ),
      ),
    ],
    write: `writer.WriteStringValue(${key})`,
    readKey: [returning(conditional(isDigits, "Find(json)", refusal))],
    key,
    rest: find,
  };
}

function asNames(context: FlagsContext): Conversions {
  const { self, net, none } = context;
  const token = (kind: string): string => `${net.JsonTokenType}.${kind}`;
  const refusal = wrongToken("an array of names", context);
  return {
    read: [
      braces(`if (reader.TokenType != ${token("StartArray")})`, `${refusal};`),
      lines(
        `var result = ${none};`,
        braces(
          `while (reader.Read() && reader.TokenType == ${token("String")})`,
          "result |= Find(reader.GetString()!);",
        ),
      ),
      returning(conditional(`reader.TokenType == ${token("EndArray")}`, "result", refusal)),
    ],
    write: [
      lines(
        "writer.WriteStartArray();",
        braces("foreach (var flag in value.Flags)", "writer.WriteStringValue(flag.Name);"),
      ),
      "writer.WriteEndArray();",
    ],
    readKey: [
      lines(
        "var key = reader.GetString()!;",
        `return key.Length == 0 ? ${none} : key.Split(',').Select(Find).Aggregate((left, right) => left | right);`,
      ),
    ],
    key: "string.Join(',', value.Flags.Select(flag => flag.Name))",
    rest: arrow(
      `private static ${self} Find(string name)`,
      `_byName.GetValueOrDefault(name) ?? throw new ${net.JsonException}(${unknown("flag", "name", "Name")})`,
    ),
  };
}
