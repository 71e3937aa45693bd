/** A value object as a C# record, of which no invalid instance exists. */
import type ts from "typescript";
import { preamble } from "../../../6-emit/csharp/comments.ts";
import { arrow, braces, call } from "../../../6-emit/csharp/layout.ts";
import { stringLiteral } from "../../../6-emit/csharp/literals.ts";
import type { OtherType } from "../../../6-emit/csharp/other-types.ts";
import { type Code, lines, paragraphs, traced } from "../../../base/model/code.ts";
import type { Described } from "../../../base/model/model.ts";
import { Translator } from "../../to-csharp/expressions.ts";
import { type Kind, typeText } from "../../to-csharp/typed.ts";
import type { ValueObject } from "../model/value-object.ts";
import { type CSharpContext, csharpNameOf, itemOf, type Slot, slotsOf } from "./csharp-context.ts";
import { converterOf } from "./csharp-json.ts";
import { normalizerOf, tupleOf, validatorOf } from "./csharp-rules.ts";

export function csharpValueObject(
  model: ValueObject,
  all: readonly ValueObject[],
  enumAt: (position: number) => Described,
  source: ts.SourceFile,
  checker: ts.TypeChecker,
): OtherType {
  const self = csharpNameOf(model);
  return {
    names: [self],
    isObsolete: source.text.includes("@deprecated"),
    namespace: model.namespace,
    emit(file) {
      const { slots, scope } = slotsOf(model, all, (position) =>
        file.plans.find((each) => each.model.nameSpan === enumAt(position).model.nameSpan)!,
      );
      const translator = new Translator(checker, file, scope);
      const typeOf = ({ kind, isOptional }: Slot): string =>
        typeText(kind, file.nameOf) + (isOptional ? "?" : "");
      for (const { item, span, name } of model.properties) {
        const held = item.kind === "enum" ? enumAt(item.position).model : undefined;
        if (held?.omitted.has("json"))
          file.reporter.report("unfinished-csharp", span, {
            what: `The JSON of ${self}.${name}`,
            reason: `${held.name} has none`,
          });
      }
      return traced(
        model.nameSpan,
        classOf({ model, self, slots, file, translator, typeOf }, source),
      );
    },
  };
}

function classOf(context: CSharpContext, source: ts.SourceFile): Code {
  const { model, self, slots, translator, typeOf } = context;
  const { net } = translator;
  const { validator, normalizer, primitive } = model;
  const rules = [
    normalizer && normalizerOf(normalizer, source, context),
    validator && validatorOf(validator, source, context),
  ];
  const passed = slots.map(({ parameter }) => parameter).join(", ");
  const parameters = slots.map((slot) => `${typeOf(slot)} ${slot.parameter}`);
  const withDefaults = parameters.map((each, index) =>
    slots.slice(index).every(({ isOptional }) => isOptional) ? `${each} = null` : each,
  );
  const result = `[${net.NotNullWhen}(true)] out ${self}? result`;
  const shape = slots.flatMap(shapeCheck);
  const json = "System.Text.Json.JsonSerializer.Serialize(this)";
  const text =
    { string: "Value", boolean: 'Value ? "true" : "false"' }[primitive as string] ??
    (primitive && `Value.ToString(${net.CultureInfo}.InvariantCulture)`);
  const order =
    primitive === "string"
      ? "string.CompareOrdinal(Value, other.Value)"
      : "Value.CompareTo(other.Value)";
  return lines(
    preamble([...model.comments.before, model.comments.after], net),
    `[${net.JsonConverter}(typeof(${self}.JsonConverter))]`,
    braces(
      `public sealed partial record ${self}${primitive ? ` : ${net.IComparable}<${self}>` : ""}`,
      paragraphs(
        lines(...translator.fields),
        braces(
          call(`private ${self}`, parameters),
          ...slots.map(({ property, parameter }) => `${property} = ${parameter};`),
        ),
        ...slots.map((slot) =>
          lines(
            slot.source &&
              preamble([...slot.source.comments.before, slot.source.comments.after], net),
            `public ${typeOf(slot)} ${slot.property} { get; }`,
          ),
        ),
        [
          call(`public static ${self} Create`, withDefaults, " =>"),
          `\n  TryCreate(${passed}, out var result, out var problem)\n    ? result\n    : throw new System.ArgumentException($"Invalid ${self}: {problem}");`,
        ],
        [
          call("public static bool TryCreate", [...parameters, result], " =>"),
          `\n  TryCreate(${passed}, out result, out _);`,
        ],
        braces(
          call("public static bool TryCreate", [
            ...parameters,
            result,
            `[${net.NotNullWhen}(false)] out string? problem`,
          ]),
          "result = null;",
          `if ((problem = CheckShape(${passed})) is not null) return false;`,
          normalizer &&
            `${tupleOf(slots.map(({ parameter }) => parameter))} = Normalize(${passed});`,
          normalizer && `if ((problem = CheckShape(${passed})) is not null) return false;`,
          ...slots.map((slot) => copying(slot, context)),
          validator && `if ((problem = Validate(${passed})) is { Length: > 0 }) return false;`,
          `result = new(${passed});`,
          "return true;",
        ),
        primitive && arrow(`public int CompareTo(${self}? other)`, `other is null ? 1 : ${order}`),
        slots.some(({ kind }) => itemOf(kind)) &&
          lines(
            "// A record would compare its lists by identity.",
            `public bool Equals(${self}? other) => ToString() == other?.ToString();\n`,
            "public override int GetHashCode() => ToString().GetHashCode();",
          ),
        arrow("public override string ToString()", text ?? `$"${self} {${json}}"`),
        braces(call("private static string? CheckShape", parameters), ...shape, "return null;"),
        ...rules,
        converterOf(context),
      ),
    ),
  );
}

/** What C#'s types let through and TypeScript's class does not: null, and numbers that are not finite. */
function shapeCheck({ name, parameter, kind, isOptional, source }: Slot): string[] {
  const isBad = (value: string, held: Kind, depth: number): string | undefined => {
    const item = itemOf(held);
    const inner = item && isBad(`item${depth}`, item, depth + 1);
    if (inner) return `${value} is null || ${value}.Any(item${depth} => ${inner})`;
    if (held === "double") return `!double.IsFinite(${value})`;
    return held === "bool" || held === "BigInteger" ? undefined : `${value} is null`;
  };
  const value = isOptional && kind === "double" ? `${parameter}.Value` : parameter;
  const bad = isBad(value, kind, 0);
  if (!bad || (isOptional && bad === `${value} is null`)) return [];
  const test = isOptional
    ? `${parameter} is not null && ${bad.replace(`${value} is null || `, "")}`
    : bad;
  const fault =
    kind === "double"
      ? "must be a finite number"
      : itemOf(kind)
        ? "must be a list of valid items"
        : "must not be null";
  return [`if (${test}) return ${stringLiteral(`${source ? name : "it"} ${fault}`)};`];
}

/** Lists are copied, so that the caller cannot change what was checked, and -0 becomes 0. */
function copying({ parameter, kind, isOptional }: Slot, { file }: CSharpContext): Code {
  const copy = (value: string, held: Kind, depth: number): string => {
    const item = itemOf(held);
    if (!item) return held === "double" ? `${value} == 0 ? 0 : ${value}` : value;
    const inner = copy(`item${depth}`, item, depth + 1);
    if (inner === `item${depth}`) return `[.. ${value}]`;
    return `[.. ${value}.Select(item${depth} => ${itemOf(item) ? `(${typeText(item, file.nameOf)})` : ""}${inner})]`;
  };
  if (kind === "double") return `if (${parameter} == 0) ${parameter} = 0; // Turns -0 into 0.`;
  return (
    !!itemOf(kind) &&
    `${isOptional ? `if (${parameter} is not null) ` : ""}${parameter} = ${copy(parameter, kind, 0)};`
  );
}
