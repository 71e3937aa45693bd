/** The members, what each of them holds, and the constructors. */
import { positionsOf } from "../../base/model/bits.ts";
import { isPresent, joined, lines, paragraphs, traced, type Code } from "../../base/model/code.ts";
import {
  hasDescriptions,
  hasDisplayNames,
  type Entry,
  type Member,
} from "../../base/model/model.ts";
import { plainComments, preamble } from "./comments.ts";
import { identifierOf, type ClassContext } from "./context.ts";
import { namesMembers } from "../typed/data-types.ts";
import { arrow, braces, call, documented, switchExpression } from "./layout.ts";
import { escaped, stringLiteral } from "./literals.ts";
import type { Property } from "./plan.ts";
import type { Delegate } from "./routines.ts";
import { asText, constantText, scalarLiteral, scalarText, typeText } from "./values.ts";

/** A combination of more flags than this is written as a number. */
const MAX_NAMED_PARTS = 16;

/** Members cannot be passed to a constructor, since they may not have been made yet. */
const storedOf = ({ properties }: ClassContext): Property[] =>
  properties.filter(({ type }) => !namesMembers(type));

export function nameText(name: string, { identifiers }: Pick<ClassContext, "identifiers">): string {
  const identifier = identifiers.get(name);
  return identifier === escaped(name) ? `nameof(${identifier})` : stringLiteral(name);
}

export function members(delegates: readonly Delegate[], context: ClassContext): Code {
  const { self, model, identifiers, net } = context;
  const ordinals = new Map(model.members.map((member, ordinal) => [member, ordinal]));
  const singles = new Map<number, Member>();
  const stored = storedOf(context);
  const declarationOf = ({ name, member }: Entry): Code => {
    const head = `public static readonly ${self} ${identifiers.get(name)} =`;
    if (name !== member.name) return `${head} ${identifierOf(context, member)};`;
    const { display, description } = member;
    const value = model.flags
      ? bitsText(member, singles, context)
      : scalarLiteral(member.value, context.valueType, context);
    const cells = stored.flatMap(({ parameter, values, type, field, span }): Code[] => {
      const constant = values.get(member) ?? null;
      const text = `${parameter}: ${constantText(constant, type, context)}`;
      return constant === null ? [] : [traced(field?.cells.get(member)?.span ?? span, text)];
    });
    const items = [
      nameText(name, context),
      value,
      ...(context.hasOrdinal ? [`ordinal: ${ordinals.get(member)}`] : []),
      ...cells,
      ...(display === undefined ? [] : [`displayName: ${stringLiteral(display)}`]),
      ...(description === undefined ? [] : [`description: ${stringLiteral(description)}`]),
      ...delegates.flatMap(({ parameter, answers }) =>
        answers.has(name) ? `${parameter}: ${answers.get(name)}` : [],
      ),
    ];
    return call(`${head} new`, items, ";");
  };
  const parts = model.entries.map((entry) => {
    const { name, member, comments } = entry;
    const ofCells = stored.flatMap(({ field }) => field?.cells.get(member)?.comments ?? []);
    const above = lines(
      name === member.name && plainComments(ofCells),
      preamble([...comments.before, comments.after], net),
    );
    return { above, code: traced(entry.span, lines(above, declarationOf(entry))) };
  });
  const gap = parts.some(({ above }) => isPresent(above)) ? "\n\n" : "\n";
  return joined([...parts.map(({ code }) => code), plainComments(model.closingComments)], gap);
}

/** `singles` holds the flags that are declared by now, and gets this one. */
function bitsText(member: Member, singles: Map<number, Member>, context: ClassContext): string {
  const { model, valueType, net } = context;
  const bit = model.flags?.bits.get(member);
  if (bit !== undefined) {
    singles.set(bit, member);
    const one =
      valueType === "uint" ? "1u" : valueType === "ulong" ? "1UL" : `${net.BigInteger}.One`;
    return `${one} << ${bit}`;
  }
  const bits = BigInt(member.value);
  const parts = positionsOf(bits).map((each) => singles.get(each));
  if (parts.length > MAX_NAMED_PARTS || parts.includes(undefined)) return maskText(bits, context);
  return parts.map((part) => `${identifierOf(context, part!)}.Value`).join(" | ") || "0";
}

export function maskText(bits: bigint, context: ClassContext): string {
  if (bits < 1n << 64n) return `0x${bits.toString(16).toUpperCase()}`;
  return scalarLiteral(bits, "BigInteger", context);
}

export function constructors(delegates: readonly Delegate[], context: ClassContext): Code {
  const { self, model, valueType, jsonType, writesValue, keepsUnknown } = context;
  const stored = storedOf(context);
  const isOptional = ({ values }: Property): boolean => [...values.values()].includes(null);
  const parameterOf = (each: Property): string => {
    const isNullable = isOptional(each);
    return `${typeText({ ...each.type, isNullable }, context)} ${each.parameter}${isNullable ? " = null" : ""}`;
  };
  const parameters = [
    "string name",
    `${scalarText(valueType, context)} value`,
    ...(context.hasOrdinal ? ["int ordinal"] : []),
    ...stored.filter((each) => !isOptional(each)).map(parameterOf),
    ...delegates.flatMap(({ isOptional, type, parameter }) =>
      isOptional ? [] : `${type} ${parameter}`,
    ),
    ...stored.filter(isOptional).map(parameterOf),
    ...delegates.flatMap(({ isOptional, type, parameter }) =>
      isOptional ? `${type} ${parameter} = null` : [],
    ),
    ...(hasDisplayNames(context.model) ? ["string? displayName = null"] : []),
    ...(hasDescriptions(context.model) ? ["string? description = null"] : []),
  ];
  const keepsJson = keepsUnknown && !writesValue;
  const field = stored.find((each) => each.field?.name === model.json)?.parameter;
  const json = (): string =>
    model.json === "name" ? "name" : (field ?? asText("value", valueType, context));
  const own = braces(
    call(`private ${self}`, parameters),
    "Name = name;",
    keepsJson ? `_value = value;\n_json = ${json()};` : "Value = value;",
    context.hasOrdinal && "Ordinal = ordinal;",
    hasDisplayNames(context.model) && "DisplayName = displayName ?? name;",
    hasDescriptions(context.model) && "Description = description;",
    ...stored.map(({ name, parameter }) => `${name} = ${parameter};`),
    ...delegates.map(({ backing, parameter }) => `${backing} = ${parameter};`),
  );
  if (model.flags)
    return paragraphs(
      own,
      arrow(`private ${self}(${scalarText(valueType, context)} value)`, "Value = value"),
    );
  if (!keepsUnknown) return own;
  const unknown = braces(
    `private ${self}(${jsonType} unknown)`,
    'Name = "(unknown)";',
    `${keepsJson ? "_json" : "Value"} = unknown;`,
    "Ordinal = -1;",
    hasDisplayNames(context.model) && "DisplayName = ToString();",
    ...stored.map(
      ({ name, otherwise, type }) =>
        otherwise !== null && `${name} = ${constantText(otherwise, type, context)};`,
    ),
  );
  return paragraphs(own, unknown);
}

export function instanceFields(delegates: readonly Delegate[], context: ClassContext): Code {
  const { keepsUnknown, writesValue, valueType, jsonType, properties } = context;
  return lines(
    keepsUnknown &&
      !writesValue &&
      `private readonly ${scalarText(valueType, context)}? _value;\nprivate readonly ${jsonType} _json;`,
    ...properties.map(
      ({ type, backing }) =>
        type.kind === "list" &&
        namesMembers(type) &&
        `private ${typeText({ ...type, isNullable: true }, context)} ${backing};`,
    ),
    ...delegates.map(({ type, backing }) => `private readonly ${type} ${backing};`),
  );
}

export function properties(context: ClassContext): Code {
  const { self, model, net, keepsUnknown, writesValue } = context;
  const value = `public ${scalarText(context.valueType, context)} Value`;
  const text = model.flags ? "string?" : "string";
  const lacksValue = (): string =>
    `throw new ${net.InvalidOperationException}($"The unknown ${self} {_json} has no value.")`;
  return paragraphs(
    documented(
      model.flags ? "The name of the set, if it has one." : "The name of the member.",
      `public ${text} Name { get; }`,
    ),
    keepsUnknown && !writesValue
      ? documented(
          "The underlying value. An unknown member has none.",
          arrow(value, `_value ?? ${lacksValue()}`),
        )
      : documented(
          model.flags ? "The bits of the set." : "The underlying value.",
          `${value} { get; }`,
        ),
    context.hasOrdinal &&
      documented("The place in the declaration, from 0.", "public int Ordinal { get; }"),
    keepsUnknown &&
      documented(
        "False for a value that was read from outside, and is no member.",
        "public bool IsKnown => Ordinal >= 0;",
      ),
    hasDisplayNames(context.model) &&
      documented("The label that people see.", `public ${text} DisplayName { get; }`),
    hasDescriptions(context.model) &&
      documented("The help text, if there is any.", "public string? Description { get; }"),
    ...context.properties.map((each) =>
      traced(each.span, lines(preamble(each.comments, net), property(each, context))),
    ),
  );
}

function property(each: Property, context: ClassContext): Code {
  const { name, type, values, otherwise, backing, field } = each;
  const head = `public ${typeText(type, context)} ${name}`;
  if (!namesMembers(type)) return `${head} { get; }`;
  const arms = [...values].flatMap(([member, constant]): Code[] => {
    if (constant === null && otherwise === null) return [];
    const cell = field?.cells.get(member);
    const arm = `${nameText(member.name, context)} => ${constantText(constant, type, context)}`;
    return [cell ? traced(cell.span, lines(plainComments(cell.comments), arm)) : arm];
  });
  const rest =
    otherwise !== null || type.isNullable
      ? constantText(otherwise, type, context)
      : `throw new ${context.net.UnreachableException}()`;
  const kept = type.kind === "list" ? `${backing} ??= ` : "";
  return switchExpression(`${head} => ${kept}Name`, [...arms, `_ => ${rest}`]);
}
