/** Carries over the methods and helpers that are no constants, and names those that stay behind. */
import type { Span } from "../../generator/base/model/result.ts";
import { nodesIn, onlyResultOf } from "../../behaviour/flow.ts";
import type { Declaration, Field, Method, Variable } from "../model.ts";
import { type Callable, Callables, type Outcome } from "../translate/callables.ts";
import { fitsOperators } from "../translate/flag-sets.ts";
import { freeName, keyOf } from "../translate/place.ts";
import type { Answer, Translation } from "../translate/routine.ts";
import { Refusal, type Setting } from "../translate/types.ts";
import { needsBigints } from "../write/initializers.ts";
import { variableName } from "../write/spelling.ts";
import { fieldName } from "./columns.ts";
import { classesOf, type Draft, keep } from "./draft.ts";

type Declared = readonly [Method, Declaration];

/** An enum's own methods and getters, each with its overrides. */
export function methodsOf(draft: Draft): Callable[] {
  const groups = new Map<string, { declared: Declared[]; isProperty: boolean }>();
  for (const owner of classesOf(draft)) {
    const getters = owner.fields.filter((field) => draft.getters.has(field));
    for (const each of [...getters, ...owner.methods.filter(({ isStatic }) => !isStatic)]) {
      const method = "parameters" in each ? each : asMethod(each);
      const isProperty = "isComputed" in each && !each.isMethod;
      const types = method.parameters.map(({ type }) =>
        type?.kind === "named" ? type.path.at(-1) : type,
      );
      const key = keyOf([method.name, isProperty, types]);
      groups.set(key, {
        declared: [...(groups.get(key)?.declared ?? []), [method, owner]],
        isProperty,
      });
    }
  }
  return [...groups.values()].map(({ declared, isProperty }) => {
    const answers = [...draft.instances].flatMap(([member, instance]): Answer | [] => {
      const [method, owner] =
        instance.classes.flatMap((each) => declared.filter((pair) => pair[1] === each))[0] ?? [];
      if (!method || !owner) return [];
      return {
        method,
        owner,
        self: { draft, member, name: "this", scope: instance.scopeIn(owner, new Map()) },
      };
    });
    const isWhole = answers.length === draft.instances.size && !draft.isFlags;
    return { draft, declared, isProperty, answers: isWhole ? answers : [] };
  });
}

/** A stored field that overrides a getter gives what it holds. */
function asMethod(field: Field): Method {
  const { name, span, isComputed } = field;
  const body = isComputed
    ? field.body
    : [{ kind: "return", value: { kind: "name", path: ["this", name], span } } as const];
  return { ...field, body, parameters: [], isStatic: false };
}

/** A static method goes into a namespace, which only an `enum` can merge with. */
export function staticOf(method: Method, owner: Declaration, draft: Draft): Callable {
  const fits =
    (!draft.isFlags || fitsOperators(draft)) &&
    !draft.declaration.collection &&
    !needsBigints(draft);
  return {
    draft,
    declared: [[method, owner]],
    answers: fits ? [{ method, owner, self: undefined }] : [],
  };
}

/** Returns the constants whose values the routines have written in. */
export function resolveRoutines(all: readonly Callable[], setting: Setting): Set<Variable> {
  const { source } = setting.context;
  const constants = new Set<Variable>();
  const settled: [Callable, Translation][] = [];
  const settle = (callable: Callable, { routine, differences, constants: used }: Outcome): void => {
    const { draft, declared } = callable;
    const [{ name: written, span, notes }] = declared[0]!;
    const what = `${draft.declaration.name}.${written}`;
    for (const each of used) constants.add(each);
    for (const { span, difference } of differences)
      source.report("import-assumed", span, { what, difference });
    const twin = settled.find(
      ([other, its]) =>
        other.draft === draft &&
        other.declared[0]![0].name === written &&
        isTwin(routine, its, other.name!),
    );
    settled.push([callable, routine]);
    callable.name = twin?.[0].name;
    if (twin) return;
    const wanted = fieldName({ name: written });
    const others = [
      ...draft.routines,
      ...(routine.isStatic ? draft.members.map((each) => each.source) : draft.columns),
    ];
    const name = freeName(routine.isStatic ? variableName(wanted) : wanted, (each) =>
      others.some((other) => other.name === each),
    );
    if (name !== wanted)
      source.report("import-renamed", span, {
        name: what,
        renamed: name,
        reason: "that name is taken",
      });
    callable.name = name;
    const doc = declared.find(([each]) => each.notes.doc.length > 0)?.[0].notes.doc ?? notes.doc;
    const placed = [...nodesIn([routine.body, routine.overrides])]
      .flatMap((node) => ("comments" in node && node.comments) || [])
      .map((line) => line.trim());
    const above = declared
      .flatMap(([{ comments = [] }]) => comments)
      .filter((line) => !placed.includes(line.trim()));
    draft.routines.push({ ...routine, name, span, doc, above: [...notes.above, ...above] });
  };

  const callables = new Callables(all, setting, settle);
  for (const callable of all.filter(({ column }) => !column)) {
    const outcome = callables.outcomeOf(callable);
    if (outcome instanceof Refusal) leave(callable, outcome.span, setting);
  }
  for (const { routines } of setting.drafts.values())
    routines.sort((a, b) => a.span.start - b.span.start);
  return constants;
}

/** Whether an overload, such as one with varargs, does what the routine `name` does. */
function isTwin(routine: Translation, other: Translation, name: string): boolean {
  const shapeOf = ({ parameters, result, isStatic }: Translation): string =>
    keyOf([parameters.map(({ type }) => [type, !!type.isNullable]), result, isStatic]);
  if (shapeOf(routine) !== shapeOf(other)) return false;
  const only = routine.body && onlyResultOf(routine.body);
  const passesOn =
    only?.kind === "invoke" &&
    only.name === name &&
    (only.target?.kind ?? "this") === "this" &&
    only.items.every(
      (item, index) => item.kind === "variable" && item.name === routine.parameters[index]!.name,
    );
  return passesOn || codeOf(routine) === codeOf(other);
}

/** The code, with its variables numbered. */
function codeOf({ parameters, body, overrides }: Translation): string {
  const code = structuredClone([body, [...overrides]]);
  const names = parameters.map(({ name }) => name);
  for (const node of new Set(nodesIn(code))) {
    const key =
      node.kind === "query" ? "variable" : /^(variable|declare|assign)$/.test(node.kind) && "name";
    const name = key && (Reflect.get(node, key) as string);
    if (name)
      Reflect.set(node, key, names.includes(name) ? names.indexOf(name) : names.push(name) - 1);
  }
  return keyOf(code);
}

function leave({ draft, declared }: Callable, cause: Span, { context }: Setting): void {
  const { declaration, kept } = draft;
  for (const [method, owner] of declared) {
    const isOwn = classesOf(draft).includes(owner);
    const isWhole = declared.some(
      ([{ span }]) => span.start === cause.start && span.end === cause.end,
    );
    keep(
      method,
      isOwn ? declaration.name : owner.isScope ? "" : owner.name,
      kept,
      context.source,
      isWhole ? undefined : cause,
    );
    // An override needs the member or the subclass around it.
    if (isOwn && owner.span.start > declaration.span.start) kept.push(owner.span);
  }
}
