/** `@include dapper`: type handlers that store what the converters for EF Core do. */
import { lines, paragraphs, type Code } from "../../base/model/code.ts";
import { braces, inherited, method } from "./layout.ts";
import {
  nested,
  RUNTIME_NAMES,
  type Column,
  type PartCode,
  type PartContext,
} from "./part-context.ts";

export function dapperHandlers(context: PartContext): PartCode | undefined {
  const { origin, byValue, byName, has } = context;
  if (!has("dapper")) return undefined;
  const isEnum = origin.kind === "enum";
  return {
    classes: paragraphs(
      byValue && handler("DapperValueHandler", byValue, context),
      byName && !isEnum && handler("DapperNameHandler", byName, context),
    ),
  };
}

function handler(wanted: string, column: Column, context: PartContext): Code {
  const { self, origin, net, api, name } = context;
  const isEnum = origin.kind === "enum";
  const converted = `${net.Convert}.To${RUNTIME_NAMES[column.type]}(value, ${net.CultureInfo}.InvariantCulture)`;
  return nested(
    context,
    `Stores ${column.holds} with Dapper${isEnum ? ", and reads a name too" : ""}. Pass one to <c>SqlMapper.AddTypeHandler</c>.`,
    braces(
      `public sealed class ${name(wanted)} : ${net.full("Dapper.SqlMapper")}.TypeHandler<${self}>`,
      paragraphs(
        inherited(
          method(
            "public override void SetValue",
            [`${net.full("System.Data.IDbDataParameter")} parameter`, `${self}? item`],
            `parameter.Value = item is null ? ${net.DBNull}.Value : ${column.write}`,
          ),
        ),
        inherited(
          braces(
            `public override ${self} Parse(object value)`,
            paragraphs(
              isEnum &&
                braces(
                  "if (value is string text)",
                  `return ${self}.${api("Parse")}(text, ignoreCase: true);`,
                ),
              lines(
                `var stored = ${converted}${column.type === "string" ? "!" : ""};`,
                `return ${column.read};`,
              ),
            ),
          ),
        ),
      ),
    ),
  );
}
