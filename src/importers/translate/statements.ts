/** Types a method's statements, and follows what each test shows about null. */
import { BOOLEAN, isNull, literal, not, nothing, nullable, STRING } from "../../behaviour/build.ts";
import { ends, nodesIn } from "../../behaviour/flow.ts";
import type { Expression, Statement, Type } from "../../behaviour/model.ts";
import type { Span } from "../../generator/base/model/result.ts";
import type { Expression as Written, Statement as Step } from "../model.ts";
import { named, nothing as noValue, operation, truth, wording } from "../syntax/forms.ts";
import { effectOf } from "./effects.ts";
import type { Of } from "./expressions.ts";
import type { Place } from "./place.ts";
import { commented } from "./tidy.ts";
import { converted, draftOf, isNothing, refuse, typeOf } from "./types.ts";

/** Statements, and the place behind them. */
type Run = [Statement[], Place];

export function isAssigned(name: string, steps: readonly Step[]): boolean {
  return [...nodesIn(steps)].some((node) => node.kind === "assign" && node.name === name);
}

/** What is returned is as yet of its own type. */
export function statementsOf(steps: readonly Step[], start: Place): Run {
  const done: Statement[] = [];
  let place = start;
  for (const [index, step] of steps.entries()) {
    if (ends(done)) break;
    const [[first, ...more], next] = statementOf(step, steps.slice(index + 1), place);
    if (first) done.push(commented(first, step.comments), ...more);
    place = next;
  }
  return [done, place];
}

function statementOf(step: Step, rest: readonly Step[], place: Place): Run {
  switch (step.kind) {
    case "return": {
      const { value } = step;
      if (!value) return [[{ kind: "return", value }], place];
      const steps = spread(value, (each) => ({ kind: "return", value: each }), place, true);
      return steps
        ? statementsOf(steps, place)
        : [[{ kind: "return", value: place.typed(value) }], place];
    }
    case "throw":
      return [
        [{ kind: "throw", error: step.error, message: place.as(STRING, step.message) }],
        place,
      ];
    case "print":
      return [[{ kind: "print", value: place.typed(step.value) }], place];
    case "if":
      return branched(step, place);
    case "assign":
      return assigned(step.name, step.value, place);
    case "declare":
      if (step.name) return declared(step.name, step.value, rest, place);
      return statementsOf(
        spread(step.value, (value) => ({ ...step, value }), place) ?? effectOf(step.value, place),
        place,
      );
    case "switch":
      return refuse(step.subject.span);
  }
}

function branched(step: Extract<Step, { kind: "if" }>, place: Place): Run {
  const test = place.as(BOOLEAN, step.test);
  if (test.kind === "literal") {
    const [body, after] = statementsOf(test.value ? step.whenTrue : step.whenFalse, place);
    return [body, place.after([after])];
  }
  const yes = statementsOf(step.whenTrue, place.given(test, true));
  const no = statementsOf(step.whenFalse, place.given(test, false));
  const after = place.after([yes, no].filter(([body]) => !ends(body)).map(([, way]) => way));
  const statement: Statement =
    yes[0].length > 0
      ? { kind: "if", test, whenTrue: yes[0], whenFalse: no[0] }
      : { kind: "if", test: not(test), whenTrue: no[0], whenFalse: [] };
  return [[statement], after];
}

/** Whether a value needs statements, to throw, return or declare. */
function hasSteps(value: Written, place: Place): boolean {
  if (value.kind === "conditional")
    return hasSteps(value.whenTrue, place) || hasSteps(value.whenFalse, place);
  if (value.kind === "binary") return value.operator === "??" && hasSteps(value.right, place);
  return value.kind === "block" || (value.kind === "absent" && place.language === "C#");
}

/** A value as statements that hand it to `use`, if it needs them or reads better as a `switch`. */
function spread(
  value: Written,
  use: (value: Written) => Step,
  place: Place,
  isResult = false,
): Step[] | undefined {
  const { span } = value;
  const isChain =
    isResult && value.kind === "conditional" && /^(conditional|absent)$/.test(value.whenFalse.kind);
  const head = value.kind === "binary" && value.operator === "??" ? value.left : value;
  if (isResult && head.kind === "safe" && head.target.kind !== "name") {
    const safe = { ...head, target: named("#found", span) };
    return [
      local("#found", head.target),
      use(value.kind === "binary" ? { ...value, left: safe } : safe),
    ];
  }
  if (!isChain && !hasSteps(value, place)) return undefined;
  const branch = (each: Written): Step[] =>
    each.kind === "conditional" ? chain(each) : (spread(each, use, place) ?? [use(each)]);
  const chain = ({ test, whenTrue, whenFalse }: Of<"conditional">): Step[] => [
    {
      kind: "if",
      test,
      whenTrue: spread(whenTrue, use, place) ?? [use(whenTrue)],
      whenFalse: whenFalse.kind === "absent" ? unmatched(span) : branch(whenFalse),
    },
  ];
  if (value.kind === "conditional") return chain(value);
  if (value.kind === "block")
    return scoped([...value.body, ...(value.value ? [use(value.value)] : [])], span);
  if (value.kind !== "binary") return unmatched(span);
  const isVariable = value.left.kind === "name" && value.left.path.length === 1;
  const found = isVariable ? value.left : named("#found", span);
  const test = operation(found, "==", noValue(span));
  const check: Step = { kind: "if", test, whenTrue: branch(value.right), whenFalse: [use(found)] };
  return isVariable ? [check] : scoped([local("#found", value.left), check], span);
}

function local(name: string, value: Written): Step {
  return { kind: "declare", name, value, isMutable: false };
}

function scoped(body: readonly Step[], span: Span): Step[] {
  return [{ kind: "if", test: truth(true, span), whenTrue: body, whenFalse: [] }];
}

function unmatched(span: Span): Step[] {
  return [{ kind: "throw", error: "state", message: wording("No case matches.", span) }];
}

function assigned(name: string, written: Written, place: Place): Run {
  const steps = spread(written, (value) => ({ kind: "assign", name, value }), place);
  if (steps) return statementsOf(steps, place);
  const variable = place.variable(name);
  if (variable?.kind !== "variable") return refuse(written.span);
  const given = place.typed(written);
  // Java and C# would let null into the variable, where the model would throw.
  const isLost = given.type.isNullable && !variable.type.isNullable && place.language !== "Kotlin";
  const value = (!isLost && converted(given, variable.type)) || refuse(written.span);
  const after = place.forgetting([variable.name]);
  return [
    [{ kind: "assign", name: variable.name, value }],
    value.type.isNullable ? after : after.knowing(variable),
  ];
}

function declared(name: string, written: Written, rest: readonly Step[], place: Place): Run {
  const { span } = written;
  const isTyped = written.kind === "cast" && written.isDeclared;
  const initial = isTyped ? written.operand : written;
  const type = isTyped
    ? (typeOf(written.type, place.frame.declaration, place.frame) ?? refuse(span))
    : undefined;
  const isMutable = isAssigned(name, rest);
  // Each assignment to a narrow integer would have to wrap.
  if (isMutable && isTyped && written.type.kind === "integer" && written.type.bits < 32)
    refuse(span);
  // The item that a loop has found has the name of the loop's variable.
  const isFound =
    written.kind === "call" &&
    written.name === "find" &&
    written.items.some((each) => each.kind === "lambda" && each.parameters[0] === name);
  const wanted = isFound ? "found" : name.replace("#", "");
  const begun = (value: Expression, changes: boolean, own: Type = value.type): Run => {
    const variable = {
      kind: "variable",
      name: place.claim(wanted, changes),
      type: own,
    } as const;
    const after = place.bound(name, variable);
    const statement: Statement = {
      kind: "declare",
      name: variable.name,
      value: { ...value, type: own },
      isMutable: changes,
    };
    return [
      [statement],
      own.isNullable && !value.type.isNullable ? after.knowing(variable) : after,
    ];
  };
  const followed = ([first, after]: Run, steps: readonly Step[]): Run => {
    const [more, end] = statementsOf(steps, after);
    return [[...first, ...more], end];
  };

  if (
    initial.kind === "binary" &&
    initial.operator === "??" &&
    initial.right.kind === "block" &&
    !initial.right.value
  ) {
    const value = type ? place.as(nullable(type), initial.left) : place.typed(initial.left);
    const [[first], after] = begun(value, isMutable);
    const test = isNull(after.variable(name)!);
    if (test.kind === "literal") return [[first!], after];
    const [whenTrue] = statementsOf(initial.right.body, place);
    return [[first!, { kind: "if", test, whenTrue, whenFalse: [] }], after.given(test, false)];
  }
  if (initial.kind === "absent" || hasSteps(initial, place)) {
    const own = type ?? place.typed(firstResultOf(initial) ?? refuse(span)).type;
    const run = begun(blankOf(own, place), true);
    // The value is worked out where the name does not yet mean this variable.
    const steps: Step[] =
      initial.kind === "absent" ? [] : [{ kind: "assign", name: "#local", value: initial }];
    const [all, end] = followed([run[0], place.bound("#local", run[1].variable(name)!)], steps);
    return [all, run[1].after([end])];
  }
  const value = type?.kind === "decimal" ? place.as(type, initial) : place.typed(written);
  if (isNothing(value) && !type) refuse(span);
  if (value.kind === "members" && !isMutable) return [[], place.bound(name, value)];
  return begun(value, isMutable, isMutable && type?.isNullable ? type : value.type);
}

function firstResultOf(value: Written): Written | undefined {
  if (value.kind === "conditional")
    return firstResultOf(value.whenTrue) ?? firstResultOf(value.whenFalse);
  if (value.kind === "block") return value.value && firstResultOf(value.value);
  return value.kind === "absent" ? undefined : value;
}

/** What a local holds until it is set, which no code can read. */
function blankOf(type: Type, place: Place): Expression {
  if (type.isNullable) return nothing(type);
  if ("name" in type)
    return { kind: "member", name: draftOf(type, place.frame)!.members[0]!.source.name, type };
  if ("item" in type) return { kind: "list", items: [], type };
  if (type.kind === "instant") return { kind: "call", name: "now", items: [], type };
  return literal(
    { string: "", boolean: false, long: 0n, int: 0, double: 0, decimal: 0 }[type.kind],
    type,
  );
}
