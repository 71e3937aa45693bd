/**
 * JSON goes through a copy of the enum, and so through whatever converter the options have
 * for enums. No other way reaches the naming policy of a `JsonStringEnumConverter`.
 */
import { lines, paragraphs, type Code } from "../../base/model/code.ts";
import { converter } from "./json.ts";
import { arrow, braces, conditional, throwing } from "./layout.ts";
import { stringLiteral } from "./literals.ts";
import type { ReplacementContext } from "./replacement-context.ts";
import { declared, type Declarations } from "./replacement-declarations.ts";

export function jsonAttribute({ self, net, api, has }: ReplacementContext): Code {
  return has("json") && `[${net.JsonConverter}(typeof(${self}.${api("JsonConverter")}))]`;
}

export function jsonConverter(context: ReplacementContext): Declarations {
  const { self, net, api, has, underlying, isWhole } = context;
  if (!has("json")) return [];
  const plain = api("Plain");
  const reading = (method: string): string =>
    `${self}.${api("FromValue")}((${underlying})ConverterOf(options).${method}(ref reader, typeof(${plain}), options))`;
  const writing = (method: string): string =>
    `ConverterOf(options).${method}(writer, ToPlain(value), options)`;
  const copy = `(${plain})item.${api("Value")}`;
  const rest = paragraphs(
    arrow(
      `private static ${net.JsonConverter}<${plain}> ConverterOf(${net.JsonSerializerOptions} options)`,
      `(${net.JsonConverter}<${plain}>)options.GetConverter(typeof(${plain}))`,
    ),
    arrow(
      `private static ${plain} ToPlain(${self} item)`,
      conditional(
        `!item.${api("IsKnown")} || ${net.Enum}.IsDefined(${copy})`,
        copy,
        throwing(
          net.InvalidOperationException,
          `$"Add {item} = {item.${api("Value")}} to ${self}.${api("JsonConverter")}.${plain}."`,
        ),
      ),
    ),
  );
  const conversions = {
    first: mirror(context),
    read: reading("Read"),
    write: writing("Write"),
    readKey: reading("ReadAsPropertyName"),
    key: { write: writing("WriteAsPropertyName") },
    rest,
  };
  const access = isWhole ? "public" : "internal";
  return [declared(access, "", "class", converter(conversions, context, access))];
}

function mirror(context: ReplacementContext): Code {
  const { net, api, members, firsts, underlying, isFlags, stringConverter } = context;
  const entries = members.map((member) => {
    const { identifier, value, spelling, jsonName } = member;
    const first = firsts.get(value)!;
    return lines(
      jsonName !== undefined && `[${net.JsonStringEnumMemberName}(${stringLiteral(jsonName)})]`,
      `${identifier} = ${first === member ? (spelling ?? value) : first.identifier},`,
    );
  });
  return lines(
    "// The options' converter for enums does the work, on this copy. Add a new member here too.",
    isFlags && `[${net.Flags}]`,
    stringConverter === "System.Text.Json" &&
      `[${net.JsonConverter}(typeof(${net.JsonStringEnumConverter}))]`,
    braces(
      `internal enum ${api("Plain")}${underlying === "int" ? "" : ` : ${underlying}`}`,
      ...entries,
    ),
  );
}
