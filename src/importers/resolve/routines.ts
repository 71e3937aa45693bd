/** A method with parameters, as the statements that each member runs. */
import type { Scope } from "../evaluate/evaluator.ts";
import type { Declaration, Expression, Member, Method, Parameter } from "../model.ts";
import {
  type Kind,
  kindOf,
  type Setting,
  Translator,
  typeText,
  variableName,
} from "../write/expressions.ts";
import { fieldName } from "./columns.ts";
import type { Routine } from "./draft.ts";

/** The override that one member has. */
export interface Answer {
  readonly member: Member;
  readonly method: Method;
  /** Without the member itself. */
  readonly parameters: readonly Parameter[];
  readonly scope: Scope;
}

/** `undefined` unless every member's answer means the same in TypeScript. */
export function routineOf(
  method: Method,
  owner: Declaration,
  answers: readonly Answer[],
  setting: Setting,
): Routine | undefined {
  const declared = method.parameters.slice(method.isStatic ? 1 : 0);
  const kinds = declared.map(({ type, isRest }) =>
    isRest ? undefined : kindOf(type, owner, setting),
  );
  if (!kinds.every((kind) => kind !== undefined)) return undefined;
  const variables = declared.map(({ name }, index) => ({
    text: variableName(name),
    kind: kinds[index]!,
  }));
  const constants = new Translator(new Map(), { declaration: owner }, setting);
  const parameters = declared.map(({ value }, index) => {
    const { text, kind } = variables[index]!;
    const usual = value && constants.as(kind, value);
    return value && !usual
      ? undefined
      : `${text}: ${typeText(kind, setting)}${usual ? ` = ${usual}` : ""}`;
  });
  if (!parameters.every((each) => each !== undefined)) return undefined;

  let result: Kind | undefined = kindOf(method.type, owner, setting);
  if (method.type && !result) return undefined;
  const bodies = new Map<Member, string[]>();
  for (const { member, method: own, parameters: written, scope } of answers) {
    const isSame = (each: Parameter, index: number): boolean =>
      kindOf(each.type, scope.declaration, setting) === kinds[index];
    if (written.length !== declared.length || !written.every(isSame)) return undefined;
    // An override may have its own names for the parameters.
    const translator = new Translator(
      new Map(written.map(({ name }, index) => [name, variables[index]!])),
      scope,
      setting,
    );
    if (own.value) result ??= translator.translate(own.value)?.kind;
    const returned = own.value && result && translator.as(result, own.value);
    const body = returned
      ? [`return ${returned};`]
      : own.effects?.map((each) => printing(each, translator));
    if (!body?.every((each) => each !== undefined)) return undefined;
    bodies.set(member, body);
  }
  const name = fieldName({ name: method.name });
  const { span, notes } = method;
  return {
    name,
    span,
    doc: notes.doc,
    parameters,
    result: result ? typeText(result, setting) : "void",
    bodies,
  };
}

/** Printing a line is the one effect that all these languages have in common. */
function printing(call: Expression, translator: Translator): string | undefined {
  if (call.kind !== "call" || call.items.length !== 1) return undefined;
  const path = [...(call.target?.kind === "name" ? call.target.path : []), call.name].join(".");
  const value =
    /^((System\.)?Console\.WriteLine|println)$/.test(path) && translator.translate(call.items[0]!);
  return value && (value.kind === "string" || value.kind === "int")
    ? `console.log(${value.text});`
    : undefined;
}
