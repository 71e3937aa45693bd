/** What the parts know of a class that is generated from a definition. */
import type { ClassContext } from "./context.ts";
import { everyMember } from "./lookups.ts";
import { asText, invariant, scalarText } from "./values.ts";
import type { Column, Defined, PartContext } from "./part-context.ts";
import { librariesOf } from "./part-libraries.ts";
import { NEEDING_JSON, STORING } from "./part-needs.ts";

/** The namespaces that a file uses, and the names of its types and namespaces. */
export interface FileNames {
  readonly usings: Set<string>;
  readonly types: ReadonlySet<string>;
}

/** What is asked for and cannot be written, each with the reason. */
export function gapsInParts(context: ClassContext): [what: string, reason: string][] {
  const { self, model, has, keepsUnknown } = context;
  const mixed = "no column holds both numbers and text";
  const lacksValue = !valueColumn(context);
  return [...model.included].flatMap((part): [string, string][] => {
    const what = `The part ${part} of ${self}`;
    if (part === "efcore" && lacksValue) return [[`${self}.ValueConverter`, mixed]];
    if (STORING.includes(part) && lacksValue && keepsUnknown) return [[what, mixed]];
    return NEEDING_JSON.includes(part) && !has("json") ? [[what, "its JSON is left out"]] : [];
  });
}

export function partContextOf(
  context: ClassContext,
  { usings, types }: FileNames,
  all: string | undefined,
): PartContext {
  const { self, model, scope, has, valueType, keepsUnknown, writesValue } = context;
  const { flags, members, included, ordersByValue } = model;
  const storesNumber =
    members.every(({ value }) => typeof value === "number") && (!keepsUnknown || writesValue);
  const rises =
    !keepsUnknown && members.every(({ value }, at) => at === 0 || value > members[at - 1]!.value);
  const value = { property: "Value", type: scalarText(valueType, context) };
  const isOrdered = !flags && has("compareTo");
  const hasCast = has("fromValue") && valueType !== "object";
  const stores = STORING.some((part) => included.has(part));
  // These two are reserved before the members are named.
  const names = new Map(["ValueConverter", "NameConverter"].map((name) => [name, name]));
  const isHidden = (name: string): boolean =>
    types.has(name) || (scope.has(name) && !names.has(name));
  return {
    self,
    origin: originOf(context, all),
    net: librariesOf(usings, isHidden),
    isFlags: flags !== undefined,
    members: everyMember(context),
    byValue: stores ? valueColumn(context) : undefined,
    byName: keepsUnknown
      ? undefined
      : {
          type: "string",
          write: "item.ToString()",
          read: flags ? `${self}.Parse(stored, false)` : "FromName(stored)",
          holds: flags ? "the names" : "the name",
        },
    order: !isOrdered
      ? undefined
      : ordersByValue
        ? { ...value, otherwise: "null" }
        : { property: "Ordinal", type: "int", otherwise: keepsUnknown ? "least" : "null" },
    cast: hasCast ? { ...value, otherwise: "null" } : undefined,
    storesFaithfully: storesNumber && (!isOrdered || ordersByValue || rises),
    has: (part) =>
      part === "TypeConverter"
        ? has("parse") && (context.wants(part) || included.has("newtonsoft"))
        : included.has(part) && (has("json") || !NEEDING_JSON.includes(part)),
    api: (name) => name,
    name: (wanted) => names.get(wanted) ?? names.set(wanted, scope.claim(wanted)).get(wanted)!,
  };
}

/** It stores what the Drizzle and TypeORM columns do. */
function valueColumn(context: ClassContext): Column | undefined {
  const { model, valueType, jsonType, keepsUnknown, writesValue } = context;
  if ((keepsUnknown ? jsonType : valueType) === "object") return undefined;
  // An unknown member has only what JSON holds.
  if (keepsUnknown && !writesValue)
    return {
      type: jsonType,
      write: "item._json",
      read: "FromJson(stored)!",
      holds: "what JSON holds",
    };
  const holds = "the value";
  if (!model.members.some(({ value }) => typeof value === "bigint")) {
    const type = valueType === "uint" ? "long" : valueType;
    return { type, write: "item.Value", read: "FromValue(stored)", holds };
  }
  const read = `FromValue(${scalarText(valueType, context)}.Parse(stored, ${invariant(context)}))`;
  return { type: "string", write: asText("item.Value", valueType, context), read, holds };
}

const JSON_TYPES: Readonly<Record<string, Pick<Defined, "jsonType" | "format">>> = {
  string: { jsonType: "String", format: undefined },
  int: { jsonType: "Integer", format: "int32" },
  long: { jsonType: "Integer", format: "int64" },
  double: { jsonType: "Number", format: "double" },
  names: { jsonType: "names", format: undefined },
};

function originOf({ model, jsonType, has }: ClassContext, all: string | undefined): Defined {
  const { flags, json, isOpen } = model;
  const ofFlags = flags && (json === "name" ? "names" : flags.isWide ? "string" : "long");
  return {
    kind: "definition",
    ...(JSON_TYPES[ofFlags ?? jsonType] ?? { jsonType: undefined, format: undefined }),
    isClosed: !isOpen && (!flags || json === "name"),
    parsesJson: has("parse") && (json === "value" || (json === "name" && !flags)),
    all,
  };
}
