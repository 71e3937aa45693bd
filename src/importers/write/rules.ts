/** The statements of a value object's validator and normaliser. */
import { BOOLEAN, STRING } from "../../behaviour/build.ts";
import type { Type as Typed } from "../../behaviour/model.ts";
import type { Declaration, Expression, Rule, Type, Variable } from "../model.ts";
import { Place } from "../translate/place.ts";
import { attempt, Refusal, type Setting, typeOf } from "../translate/types.ts";
import { spellerOf, variableName } from "./spelling.ts";

export function isGuid(type: Type | undefined): boolean {
  return type?.kind === "named" && !type.isBoxed && /^(System\.)?Guid$/.test(type.path.join("."));
}

/** A `number` holds more than an integer type does, and a `string` more than a `Guid`. */
export function rangeCheck({ name, type }: Variable): string[] {
  const value = variableName(name);
  if (isGuid(type))
    return [
      `if (!/^[\\da-f]{8}(-[\\da-f]{4}){3}-[\\da-f]{12}$/.test(${value}))`,
      `  return "${name} must be a GUID";`,
    ];
  if (type?.kind !== "integer") return [];
  const size = 2 ** (type.signed ? type.bits - 1 : type.bits);
  const tests = [
    `!Number.is${type.bits > 32 ? "Safe" : ""}Integer(${value})`,
    ...(type.signed ? (type.bits > 32 ? [] : [`${value} < ${-size}`]) : [`${value} < 0`]),
    ...(type.bits > 32 ? [] : [`${value} > ${size - 1}`]),
  ].join(" || ");
  const test = type.isBoxed ? `${value} !== undefined && (${tests})` : tests;
  return [`if (${test})`, `  return "${name} must be a whole number within its range";`];
}

/**
 * TypeScript normalises first and checks afterwards. `isReordered` says that this matters: a check
 * came before a change that may affect it.
 */
export function translateRules(
  rules: readonly Rule[],
  declaration: Declaration,
  setting: Setting,
): { changes: Map<string, string>; checks: string[]; isReordered: boolean } | undefined {
  const findings = { differences: [], constants: new Set<Variable>() };
  let plain = new Place({ ...setting, declaration, findings });
  for (const { name, type: written } of declaration.valueObject!.slots) {
    const type = typeOf(written, declaration, setting);
    // A value object holds a `long` as a number, and nothing as `undefined`.
    const held: Typed | undefined = type?.kind === "long" ? { ...type, kind: "decimal" } : type;
    if (held && !held.isNullable && !("item" in held))
      plain = plain.bound(name, { kind: "variable", name, type: held });
  }
  let current = plain;
  const speller = spellerOf(setting);
  const textOf = (place: Place, type: Typed, written: Expression): string | undefined => {
    const value = attempt(() => place.as(type, written));
    return value instanceof Refusal ? undefined : speller.expression(value);
  };
  const changes = new Map<string, string>();
  const checks: string[] = [];
  const checked = new Set<string>();
  const mentions = ({ span }: Expression): string[] =>
    setting.context.source.text.slice(span.start, span.end).match(/[\p{L}\p{N}_]+/gu) ?? [];
  let isReordered = false;
  for (const rule of rules) {
    if (rule.kind === "refuse") {
      const [test, message] = [
        textOf(plain, BOOLEAN, rule.test),
        textOf(plain, STRING, rule.message),
      ];
      if (!test || !message) return undefined;
      if (test !== "false") checks.push(`if (${test}) return ${message};`);
      if (!/^(false|\w+\.trim\(\) === "")$/.test(test))
        for (const name of mentions(rule.test)) checked.add(name);
      continue;
    }
    const text = textOf(current, STRING, rule.value);
    // Stored data is normalised again, so only what leaves its own results alone will do.
    const isSteady =
      text?.replace(/(\.(trim|toLowerCase|toUpperCase)\(\))+$/, "") === variableName(rule.name);
    if (!isSteady) return undefined;
    isReordered ||= checked.has(rule.name);
    current = current.bound(rule.name, current.typed(rule.value));
    changes.set(rule.name, text);
  }
  return { changes, checks, isReordered };
}
