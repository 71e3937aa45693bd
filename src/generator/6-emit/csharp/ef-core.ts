/** `@include efcore`: value converters that store what the Drizzle and TypeORM columns do. */
import { paragraphs, type Code } from "../../base/model/code.ts";
import type { ClassContext } from "./context.ts";
import { call, documented } from "./layout.ts";
import { asText, invariant, scalarText } from "./values.ts";

type Column = readonly [type: string, write: string, read: string];

/** A column cannot hold both numbers and text. */
export function hasValueColumn({ valueType, jsonType, keepsUnknown }: ClassContext): boolean {
  return (keepsUnknown ? jsonType : valueType) !== "object";
}

export function valueConverters(context: ClassContext): Code {
  const { self, model, net, keepsUnknown, writesValue } = context;
  if (!model.included.has("efcore")) return undefined;
  const declare = (name: string, what: string, [type, write, read]: Column): Code =>
    documented(
      `Stores ${what} with Entity Framework Core.`,
      call(
        `public sealed class ${name}() : ${net.ValueConverter}<${self}, ${type}>`,
        [`item => ${write}`, `stored => ${read}`],
        ";",
      ),
    );
  const byName: Column = [
    "string",
    "item.ToString()",
    model.flags ? "Parse(stored, false)" : "FromName(stored)",
  ];
  // An unknown member has only what JSON holds.
  const holdsJson = keepsUnknown && !writesValue;
  return paragraphs(
    hasValueColumn(context) &&
      (holdsJson
        ? declare("ValueConverter", "what JSON holds", [
            context.jsonType,
            "item._json",
            "FromJson(stored)!",
          ])
        : declare("ValueConverter", "the value", byValue(context))),
    !keepsUnknown && declare("NameConverter", model.flags ? "the names" : "the name", byName),
  );
}

function byValue(context: ClassContext): Column {
  const { model, valueType } = context;
  const isBig = model.members.some(({ value }) => typeof value === "bigint");
  if (!isBig) return [valueType === "uint" ? "long" : valueType, "item.Value", "FromValue(stored)"];
  const read = `FromValue(${scalarText(valueType, context)}.Parse(stored, ${invariant(context)}))`;
  return ["string", asText("item.Value", valueType, context), read];
}
