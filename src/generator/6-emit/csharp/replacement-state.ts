/** The fields, and the constructors through which a member joins every list and index. */
import { lines, type Code } from "../../base/model/code.ts";
import { braces, call } from "./layout.ts";
import type { ReplacementContext } from "./replacement-context.ts";
import { declared, type Declarations } from "./replacement-declarations.ts";
import { labelsOf } from "./replacement-labels.ts";
import { parameterOf } from "./replacement-members.ts";
import { unsigned } from "./replacement-underlying.ts";

export function state(context: ReplacementContext): Declarations {
  const { self, net, api, has, underlying, questions, isFlags, isWhole, indexesNames } = context;
  const byName = (): string => `${net.Dictionary}<string, ${self}>`;
  const byValue = context.isInterned && has("unknown") ? "ConcurrentDictionary" : "Dictionary";
  const registry = (type: string, name: string, argument = ""): string => {
    const own = api(name);
    return `private static ${type}? ${own}${context.members.length > 0 ? "" : ` = ${own} ?? new(${argument})`};`;
  };
  const registries = lines(
    "// Each member adds itself to these. An initializer would run after the members, and drop them.",
    registry(`${net.List}<${self}>`, "_items"),
    indexesValues(context) && registry(`${net[byValue]}<${underlying}, ${self}>`, "_byValue"),
    indexesNames && registry(byName(), "_byName"),
    has("TryParse") &&
      !context.scansNames &&
      registry(byName(), "_byNameIgnoringCase", `${net.StringComparer}.OrdinalIgnoreCase`),
    isWhole && isFlags && `private static ${underlying} ${api("_knownBits")};`,
  );
  const fields = lines(
    has("unknown") && `private readonly string? ${api("_name")};`,
    ...questions.map(({ type, field }) => `private readonly ${type} ${field};`),
  );
  return [
    declared("private", "static", "field", registries),
    declared("private", "readonly", "field", fields),
    declared(
      "private",
      "",
      "constructor",
      constructor(context),
      has("unknown") && unknown(context),
    ),
    indexesNames &&
      context.hasSecondNames &&
      declared("private", "static", "method", alias(context)),
  ];
}

/** A flag set's `Items` leave out its combinations, so the index is its list of all members. */
function indexesValues({ has, isFlags }: ReplacementContext): boolean {
  return has("unknown") || (isFlags && ["Names", "Values", "formats"].some(has));
}

/** The expression for every member, less the second names. */
export function everyMember(context: ReplacementContext): string {
  const { api, isFlags, isInterned, has, linq } = context;
  if (!isFlags) return api("Items");
  const all = `${api("_byValue")}!.Values`;
  return isInterned && has("unknown")
    ? linq(`${all}.Where(item => item.${api("_name")} is not null)`)
    : all;
}

function constructor(context: ReplacementContext): Code {
  const { self, api, has, underlying, questions, isFlags, isWhole } = context;
  const labels = labelsOf(context);
  const [name, value] = [parameterOf("Name", context), parameterOf("Value", context)];
  const bits = unsigned(value, underlying);
  const join = `(${api("_items")} ??= new()).Add(this);`;
  const index = `(${api("_byValue")} ??= new())`;
  return braces(
    call(`private ${self}`, [
      `string ${name}`,
      `${underlying} ${value}`,
      ...questions.map(({ type, parameter }) => `${type} ${parameter}`),
      ...labels.map(({ property }) => `string? ${parameterOf(property, context)} = null`),
    ]),
    `${api(has("unknown") ? "_name" : "Name")} = ${name};`,
    `${api("Value")} = ${value};`,
    has("Ordinal") && !isFlags && `${api("Ordinal")} = ${api("_items")}?.Count ?? 0;`,
    ...labels.map(
      ({ property, isSpelling }) =>
        `${api(property)} = ${parameterOf(property, context)}${isSpelling ? ` ?? ${name}` : ""};`,
    ),
    ...questions.map(
      ({ field, parameter }) => `${field === parameter ? "this." : ""}${field} = ${parameter};`,
    ),
    isWhole && isFlags && `${api("_knownBits")} |= ${value};`,
    indexesValues(context) &&
      (context.isInterned ? `${index}[${value}] = this;` : `${index}.Add(${value}, this);`),
    context.indexesNames && naming(name, "this", context),
    isFlags
      ? [
          `${api("_items")} ??= new();\n`,
          braces(
            `if (${value} != 0 && (${bits} & (${bits} - 1)) == 0)`,
            `${api("_items")}.Add(this);`,
          ),
        ]
      : join,
  );
}

/** Of names that differ only by case, `Enum.Parse` finds the one with the lowest bits. */
function naming(name: string, item: string, context: ReplacementContext): Code {
  const { net, api, has, underlying } = context;
  const exact = `(${api("_byName")} ??= new()).Add(${name}, ${item});`;
  if (!has("TryParse") || context.scansNames) return exact;
  const folded = `(${api("_byNameIgnoringCase")} ??= new(${net.StringComparer}.OrdinalIgnoreCase))`;
  if (!context.namesDifferByCase) return lines(exact, `${folded}[${name}] = ${item};`);
  const bits = (of: string): string => unsigned(`${of}.${api("Value")}`, underlying);
  const isFirst = `!${folded}.TryGetValue(${name}, out var namesake)\n  || ${bits(item)} < ${bits("namesake")}`;
  return lines(exact, [
    braces(`if (${isFirst})`, `${api("_byNameIgnoringCase")}[${name}] = ${item};`),
    "\n",
  ]);
}

const HAS_DEFAULT = /\?$|^(bool|char|decimal|double|float|s?byte|u?(short|int|long))$/;

function unknown(context: ReplacementContext): Code {
  const { self, api, has, underlying, questions, isFlags } = context;
  const value = parameterOf("Value", context);
  const head = `private ${self}(${underlying} ${value})`;
  const statements = [
    `${api("Value")} = ${value};`,
    ...(has("Ordinal") && !isFlags ? [`${api("Ordinal")} = -1;`] : []),
    ...labelsOf(context).flatMap(({ property, isSpelling }) =>
      isSpelling ? `${api(property)} = ${api("Name")};` : [],
    ),
    ...questions.flatMap(({ type, field }) =>
      HAS_DEFAULT.test(type) ? [] : `${field} = default!;`,
    ),
  ];
  return lines(
    "// As an enum does, it holds any value.",
    statements.length > 1 ? braces(head, ...statements) : `${head} => ${statements[0]}`,
  );
}

function alias(context: ReplacementContext): Code {
  const { self, api } = context;
  return braces(
    `private static ${self} ${api("Alias")}(string name, ${self} item)`,
    naming("name", "item", context),
    "return item;",
  );
}
