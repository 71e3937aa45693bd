/** The statements of a value object's validator and normaliser. */
import type { Declaration, Expression, Rule, Type, Variable } from "../model.ts";
import { kindOf, type Setting, Translator, type Typed, variableName } from "./expressions.ts";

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
  const variables = new Map(
    declaration.valueObject!.slots.flatMap(({ name, type }): [string, Typed][] => {
      const kind = kindOf(type, declaration, setting);
      return kind ? [[name, { text: variableName(name), kind }]] : [];
    }),
  );
  const plain = new Translator(variables, { declaration }, setting);
  const current = new Map(variables);
  const changes = new Map<string, string>();
  const checks: string[] = [];
  const checked = new Set<string>();
  const mentions = ({ span }: Expression): string[] =>
    setting.context.source.text.slice(span.start, span.end).match(/[\p{L}\p{N}_]+/gu) ?? [];
  let isReordered = false;
  for (const rule of rules) {
    if (rule.kind === "refuse") {
      const [test, message] = [plain.as("boolean", rule.test), plain.as("string", rule.message)];
      if (!test || !message) return undefined;
      if (test !== "false") checks.push(`if (${test}) return ${message};`);
      if (!/^(false|\w+\.trim\(\) === "")$/.test(test))
        for (const name of mentions(rule.test)) checked.add(name);
      continue;
    }
    const text = new Translator(current, { declaration }, setting).as("string", rule.value);
    // Stored data is normalised again, so only what leaves its own results alone will do.
    const isSteady =
      text?.replace(/(\.(trim|toLowerCase|toUpperCase)\(\))+$/, "") === variableName(rule.name);
    if (!isSteady) return undefined;
    isReordered ||= checked.has(rule.name);
    current.set(rule.name, { text, kind: "string" });
    changes.set(rule.name, text);
  }
  return { changes, checks, isReordered };
}
