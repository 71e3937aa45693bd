/** What the parts know of a class that replaces a C# enum. */
import type { Key, PartContext } from "./part-context.ts";
import { librariesOf } from "./part-libraries.ts";
import type { ReplacementContext } from "./replacement-context.ts";
import { everyMember } from "./replacement-state.ts";

export function partContextOf(context: ReplacementContext): PartContext {
  const { self, api, has, included, underlying, isFlags, stringConverter, usings } = context;
  const value: Key = { property: api("Value"), type: underlying, otherwise: "cast" };
  return {
    self,
    origin: {
      kind: "enum",
      underlying,
      hasStringConverter: stringConverter === "Newtonsoft",
      isNamed: isFlags
        ? "item.ToString()[0] is not ('-' or (>= '0' and <= '9'))"
        : `item.${api("IsKnown")}`,
    },
    net: librariesOf(
      usings,
      (name) => name === self || context.isHidden(name) || context.isUsers(name),
    ),
    isFlags,
    get members() {
      return everyMember(context);
    },
    byValue: {
      type: underlying,
      write: `item.${api("Value")}`,
      read: `${api("FromValue")}(stored)`,
      holds: "the value",
    },
    byName: {
      type: "string",
      write: "item.ToString()",
      read: `${api("Parse")}(stored, true)`,
      holds: isFlags ? "the names" : "the name",
    },
    order: value,
    cast: value,
    storesFaithfully: true,
    has: (part) => (part === "TypeConverter" ? has(part) : included.has(part)),
    api,
    name: api,
  };
}
