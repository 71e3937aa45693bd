/** A method with all its overrides, as a routine of the typed model. */
import { areAlike, nullable } from "../../behaviour/build.ts";
import { ends, nodesIn } from "../../behaviour/flow.ts";
import type { Expression, Parameter, Routine, Statement, Type } from "../../behaviour/model.ts";
import type { Declaration, Method, Variable } from "../model.ts";
import { named } from "../syntax/forms.ts";
import type { Callables } from "./callables.ts";
import { asSet } from "./collections.ts";
import { type Findings, keyOf, Place, type Self } from "./place.ts";
import { isAssigned, statementsOf } from "./statements.ts";
import { tidied } from "./tidy.ts";
import { commonType, converted, enumType, refuse, type Setting, typeOf } from "./types.ts";

/** The code that one member runs, or that of a static method. */
export interface Answer {
  readonly method: Method;
  readonly owner: Declaration;
  readonly self: Self | undefined;
}

export type Translation = Omit<Routine, "name" | "span">;

/** Without the member that a helper takes first. */
export function parametersOf({ method, self }: Answer): Method["parameters"] {
  return method.parameters.slice(method.isStatic && self ? 1 : 0);
}

/** Throws a `Refusal` unless every answer means the same in every language. */
export function routineOf(
  answers: readonly Answer[],
  declared: readonly Method[],
  callables: Callables,
  findings: Findings,
  setting: Setting,
): Translation {
  const placeOf = ({ owner, self }: Answer): Place =>
    new Place({ ...setting, declaration: owner, self, callables, findings });
  const first = answers[0]!;
  const { span } = first.method;
  const typed = (variable: Variable, owner: Declaration): Type =>
    typeOf(variable.type, owner, setting) ?? refuse(variable.span);
  const outline = placeOf(first);
  const parameters = parametersOf(first).map((each, index): Parameter => {
    const all = answers.map((answer) => parametersOf(answer)[index]!);
    const bare = typed(each, first.owner);
    const shaped = each.isRest && "item" in bare ? { ...bare, kind: "iterable" as const } : bare;
    const type = all.some(({ isNullable }) => isNullable) ? nullable(shaped) : shaped;
    // An override in Kotlin has the defaults of what it overrides.
    const value = declared
      .map((method) => method.parameters.at(index - parametersOf(first).length)?.value)
      .find(Boolean);
    const usual = value && outline.as(type, value);
    if (usual && usual.kind !== "literal" && usual.kind !== "member") refuse(value.span);
    return { name: outline.claim(each.name), type, usual };
  });
  const written = declared.find(({ type }) => type);
  const promised =
    written &&
    (typeOf(written.type, first.owner, setting) ?? refuse(written.typeSpan ?? written.span));

  const runs = answers.map((answer) => {
    const place = placeOf(answer);
    return { place, body: bodyOf(answer, parameters, place) };
  });
  const results = runs.flatMap(({ body }) =>
    [...nodesIn(body)].flatMap((node) => (node.kind === "return" && node.value) || []),
  );
  let result = promised ?? (results.length > 0 ? (commonType(results) ?? refuse(span)) : undefined);
  // A reference of Java's or C#'s may be null without saying so.
  const isLoose =
    result &&
    setting.context.language !== "Kotlin" &&
    !/^(int|long|double|decimal|boolean)$/.test(result.kind);
  if (isLoose && results.some(({ type }) => type.isNullable)) result = nullable(result!);

  const bodies = runs.map(({ place, body }) => {
    const fitted = (value: Expression): Expression =>
      converted(
        (result!.kind === "set" && !value.type.isNullable && asSet(value, place)) || value,
        result!,
      ) ?? refuse(span);
    const whole = tidied(returning(body, fitted), setting);
    return result && !ends(whole) ? refuse(span) : whole;
  });
  const isShared = new Set(bodies.map(keyOf)).size === 1;
  return {
    isStatic: !first.self,
    parameters,
    result,
    body: isShared ? bodies[0] : undefined,
    overrides: new Map(
      isShared ? [] : answers.map(({ self }, index) => [self!.member!.name, bodies[index]!]),
    ),
  };
}

function bodyOf(answer: Answer, parameters: readonly Parameter[], start: Place): Statement[] {
  const { method, owner, self } = answer;
  const body = method.body ?? refuse(method.span);
  const type = self && enumType(self.draft.declaration, start.frame);
  let place = type ? start.bound(self.name, { kind: "this", type }) : start;
  const own = parametersOf(answer);
  for (const [index, { name, type }] of parameters.entries()) {
    const written = own[index]!;
    const wanted = typeOf(written.type, owner, start.frame);
    if (!wanted || !(written.isRest || areAlike(wanted, type))) refuse(written.span);
    place = place.bound(written.name, { kind: "variable", name: place.claim(name), type });
  }
  // The model assigns only to locals, so a parameter that changes is copied.
  const copies = own
    .filter(({ name }) => isAssigned(name, body))
    .map(
      ({ name, span }) =>
        ({ kind: "declare", name, value: named(name, span), isMutable: true }) as const,
    );
  const isVoid = !method.type && start.language === "C#";
  const [only] = body;
  // An arrow gives nothing if its method does.
  const isEffect =
    only?.kind === "return" &&
    only.value &&
    (isVoid || (only.value.kind === "call" && only.value.name === "println"));
  return statementsOf(
    isEffect
      ? [{ kind: "declare", name: "", value: only.value, isMutable: false }]
      : [...copies, ...body],
    place,
  )[0];
}

function returning(
  statements: readonly Statement[],
  fitted: (value: Expression) => Expression,
): Statement[] {
  return statements.map((each) => {
    if (each.kind === "return") return { ...each, value: each.value && fitted(each.value) };
    if (each.kind !== "if") return each;
    return {
      ...each,
      whenTrue: returning(each.whenTrue, fitted),
      whenFalse: returning(each.whenFalse, fitted),
    };
  });
}
