/** The statics that find a member, and the indexes behind them. */
import { lines, paragraphs, traced, type Code } from "../../base/model/code.ts";
import { CHOICES_SHOWN } from "../../base/model/limits.ts";
import { identifierOf, type ClassContext, type Naming } from "./context.ts";
import { isReference } from "../typed/data-types.ts";
import { arrow, assignment, braces, call, collection, documented } from "./layout.ts";
import { stringLiteral, xmlText } from "./literals.ts";
import { nameText } from "./members.ts";
import { pascalCase } from "./names.ts";
import type { Property } from "./plan.ts";
import { scalarText, typeText } from "./values.ts";

/** Private fields, which must follow the members that they are made from, and what uses them. */
export interface Part {
  readonly fields?: Code;
  readonly methods: Code;
}

/** A flag set's `Items` leave out its named combinations. */
export function everyMember({ model }: ClassContext): string {
  return model.flags ? "_declared" : "Items";
}

export function index(name: string, key: string, from: string, context: ClassContext): Code {
  const type = `${context.net.FrozenDictionary}<${key}, ${context.self}>`;
  return assignment(`private static readonly ${type} ${name}`, from);
}

/** The items of a collection expression that pair each name with its member. */
export function namePairs(context: ClassContext): string[] {
  const others = context.model.entries.filter(({ name, member }) => name !== member.name);
  return [
    `.. ${everyMember(context)}.Select(item => (item.Name${context.model.flags ? "!" : ""}, item))`,
    ...others.map(
      ({ name, member }) => `(${nameText(name, context)}, ${identifierOf(context, member)})`,
    ),
  ];
}

export function unknown(kind: string, input: string, choices: string): string {
  return `DescribeUnknown(${stringLiteral(kind)}, ${input}, item => item.${choices})`;
}

export function outResult({ net, self }: Naming): string {
  return `[${net.NotNullWhen}(true)] out ${self}? result`;
}

interface Finder {
  readonly name: string;
  readonly tryName: string;
  /** What is looked for, in words, and the property that holds it. */
  readonly kind: string;
  readonly property: string;
  readonly parameter: string;
  readonly type: string;
  readonly mayBeNull: boolean;
  /** The test that sets `result`. */
  readonly found: string;
  /** A statement that sets it instead, before the test. */
  readonly before?: Code;
  /** What becomes of an input that is not found, if it is not refused. */
  readonly note?: string | false;
}

export function finder(each: Finder, context: Naming): Code {
  const { name, tryName, kind, property, parameter, type, mayBeNull, found, before, note } = each;
  const { self, net } = context;
  const exception = net.ArgumentOutOfRangeException;
  // With the message in a function of its own, the JIT compiler inlines the lookup.
  const refusal = arrow(
    `static ${exception} Refusal(${type} ${parameter})`,
    `new(nameof(${parameter}), ${unknown(kind, parameter, property)})`,
  );
  const taken = mayBeNull ? `[${net.NotNullWhen}(true)] ${type}?` : type;
  const parameters = [`${taken} ${parameter}`, outResult(context)];
  const head = `public static bool ${tryName}`;
  return paragraphs(
    documented(
      `The member with this ${xmlText(kind)}. ${note || "Throws if there is none."}`,
      braces(
        `public static ${self} ${name}(${type} ${parameter})`,
        paragraphs(
          `return ${tryName}(${parameter}, out var result) ? result : throw Refusal(${parameter});`,
          refusal,
        ),
      ),
    ),
    documented(
      `Looks for the member with this ${xmlText(kind)}.`,
      mayBeNull || before
        ? braces(
            call(head, parameters),
            before ?? "result = null;",
            `return ${mayBeNull && !before ? `${parameter} is not null && ` : ""}${found};`,
          )
        : arrow(`${head}(${parameters.join(", ")})`, found),
    ),
  );
}

export function byName(context: ClassContext): Part {
  const { model, has, net } = context;
  const pairs = `[${namePairs(context).join(", ")}]`;
  if (model.flags) {
    const isRead = has("json") && model.json === "name";
    return {
      fields: isRead && index("_byName", "string", `BuildIndex(${pairs})`, context),
      methods: undefined,
    };
  }
  if (!has("fromName")) return { methods: undefined };
  const folded = "name is not null && _byNameIgnoringCase.TryGetValue(name, out result)";
  const own: Finder = {
    name: "FromName",
    tryName: "TryFromName",
    kind: "name",
    property: "Name",
    parameter: "name",
    type: "string",
    mayBeNull: true,
    before: "result = FindName(name);",
    found: `result is not null${model.ignoreCase ? ` || (${folded})` : ""}`,
  };
  return {
    fields:
      model.ignoreCase &&
      index(
        "_byNameIgnoringCase",
        "string",
        `BuildIndex(${pairs}, ${net.StringComparer}.OrdinalIgnoreCase)`,
        context,
      ),
    methods: finder(own, context),
  };
}

/** A frozen dictionary searches up to ten integers one by one, unless they are close together. */
function areFewAndSparse({ model, valueType }: ClassContext): boolean {
  if (valueType !== "int" || model.members.length > 10) return false;
  const values = model.members.map(({ value }) => Number(value)).sort((a, b) => a - b);
  return (values.at(-1) ?? 0) - (values[0] ?? 0) > 10 * values.length;
}

export function byValue(context: ClassContext): Part {
  const { self, has, valueType, writesValue, keepsUnknown, net } = context;
  const type = scalarText(valueType, context);
  const isIndexed = has("fromValue") || (has("json") && writesValue);
  const fields =
    isIndexed &&
    (areFewAndSparse(context)
      ? assignment(
          `private static readonly ${net.Dictionary}<${type}, ${self}> _byValue`,
          "Items.ToDictionary(item => item.Value)",
        )
      : index("_byValue", type, "Items.ToFrozenDictionary(item => item.Value)", context));
  if (!has("fromValue")) return { fields, methods: undefined };

  // In an object, an int does not equal the double that a member holds.
  const key =
    valueType === "object"
      ? `value is int or long ? ${net.Convert}.ToDouble(value) : value`
      : "value";
  const mayBeNull = isReference(valueType);
  const kept = `FromJson(${key})`;
  const isKept = keepsUnknown && writesValue;
  const own: Finder = {
    name: "FromValue",
    tryName: "TryFromValue",
    kind: "value",
    property: "Value",
    parameter: "value",
    type,
    mayBeNull,
    found: isKept ? "result is not null" : `_byValue.TryGetValue(${key}, out result)`,
    before: isKept ? `result = ${mayBeNull ? "value is null ? null : " : ""}${kept};` : undefined,
  };
  const casts = lines(
    arrow(`public static explicit operator ${type}(${self} item)`, "item.Value"),
    arrow(`public static explicit operator ${self}(${type} value)`, "FromValue(value)"),
  );
  const note = isKept && "A value that no member has is kept, as an unknown member.";
  return {
    fields,
    methods: paragraphs(finder({ ...own, note }, context), valueType !== "object" && casts),
  };
}

export function byField(property: Property, context: ClassContext): Part {
  const { name, type, lookup, field, span } = property;
  if (!lookup || !field) return { methods: undefined };
  const { self, model, net, scope } = context;
  const key = typeText({ ...type, isNullable: false }, context);
  const store = scope.claim(`_by${pascalCase(name)}`);
  const mayBeNull = type.kind !== "scalar" || isReference(type.scalar);
  const isText = type.kind === "scalar" && type.scalar === "string";
  const comparer = model.ignoreCase && isText ? `, ${net.StringComparer}.OrdinalIgnoreCase` : "";
  const items =
    everyMember(context) + (type.isNullable ? `.Where(item => item.${name} is not null)` : "");
  const read = `item.${name}${type.isNullable ? (mayBeNull ? "!" : "!.Value") : ""}`;
  const parameter = /^(item|result)$/.test(property.parameter) ? "key" : property.parameter;
  if (lookup.tryName === undefined) {
    const all = documented(
      `The members with this ${xmlText(field.name)}, in order of declaration.`,
      arrow(
        `public static ${net.IReadOnlyList}<${self}> ${lookup.name}(${key} ${parameter})`,
        `[.. ${store}[${parameter}]]`,
      ),
    );
    const head = `private static readonly ${net.ILookup}<${key}, ${self}> ${store}`;
    return {
      fields: assignment(head, `${items}.ToLookup(item => ${read}${comparer})`),
      methods: traced(span, all),
    };
  }
  const found = `${store}.TryGetValue(${parameter}, out result)`;
  const own = { name: lookup.name, tryName: lookup.tryName, kind: field.name, property: name };
  return {
    fields: index(
      store,
      key,
      `BuildIndex(${items}.Select(item => (${read}, item))${comparer})`,
      context,
    ),
    methods: traced(span, finder({ ...own, parameter, type: key, mayBeNull, found }, context)),
  };
}

export function itemsProperty(context: ClassContext): Code {
  const { self, model, net } = context;
  const items = model.members.filter((member) => !model.flags || model.flags.bits.has(member));
  return documented(
    `The ${model.flags ? "single flags" : "members"}, in order of declaration.`,
    collection(
      `public static ${net.IReadOnlyList}<${self}> Items { get; } =`,
      items.map((member) => identifierOf(context, member)),
    ),
  );
}

export function indexBuilder({ self, net }: ClassContext): Code {
  const parameters = [
    `${net.IEnumerable}<(TKey Key, ${self} Item)> pairs`,
    `${net.IEqualityComparer}<TKey>? comparer = null`,
  ];
  return documented("Where two members share a key, the first has it.", [
    call(`private static ${net.FrozenDictionary}<TKey, ${self}> BuildIndex<TKey>`, parameters),
    "\n  where TKey : notnull =>",
    "\n  pairs.DistinctBy(pair => pair.Key, comparer).ToFrozenDictionary(pair => pair.Key, pair => pair.Item, comparer);",
  ]);
}

/** `items` is the expression for the members, of which there are `count`. */
export function refusal({ self, net }: Naming, items: string, count: number): Code {
  const isLong = count > CHOICES_SHOWN;
  const choices = `${items}.Select(choice).OfType<object>()${isLong ? `.Take(${CHOICES_SHOWN})` : ""}`;
  return braces(
    `private static string DescribeUnknown(string kind, object? input, ${net.Func}<${self}, object?> choice)`,
    `var choices = string.Join(", ", ${choices});`,
    `return $"Unknown ${self} {kind} '{input}'. Expected one of: {choices}${isLong ? ", ..." : ""}";`,
  );
}
