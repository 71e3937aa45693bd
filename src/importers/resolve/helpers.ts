/** Carries over an enum's methods, and the helpers and tables that other types have for it. */
import { entryOf } from "../evaluate/calls.ts";
import { type Scope, unknown } from "../evaluate/evaluator.ts";
import type { Declaration, Member, Method, Piece, Value, Variable } from "../model.ts";
import type { Callable } from "../translate/callables.ts";
import { fitsOperators } from "../translate/flag-sets.ts";
import type { Setting } from "../translate/types.ts";
import { addColumn, fieldName, keepConstants } from "./columns.ts";
import { classesOf, keep, ownMembers, type Context, type Draft } from "./draft.ts";
import { methodsOf, resolveRoutines, staticOf } from "./routines.ts";
import { keyTypeOf } from "./tables.ts";

type Drafts = ReadonlyMap<Declaration, Draft>;

/** Returns the helpers and tables, each of which is now carried over or named in a warning. */
export function resolveHelpers(declarations: readonly Declaration[], setting: Setting): Piece[] {
  const { drafts, context } = setting;
  const { source, evaluator } = context;
  const callables = [...drafts.values()].flatMap(methodsOf);
  const handled = new Set<Piece>();
  for (const owner of declarations)
    for (const method of owner.methods.filter(({ isStatic }) => isStatic)) {
      const type = method.parameters[0]?.type;
      const draft = type?.kind === "named" && drafts.get(evaluator.findType(type.path, owner)!);
      if (!draft) continue;
      handled.add(method);
      callables.push(helperOf(method, owner, draft, drafts, context));
    }
  for (const owner of declarations)
    for (const table of owner.constants.values()) {
      const draft = drafts.get(keyTypeOf(table, owner, context)!);
      if (!draft) continue;
      handled.add(table);
      if (!carryTable(table, owner, draft, drafts, context))
        keep(table, owner.isScope ? "" : owner.name, draft.kept, source);
    }
  // A C# `enum` has no methods, so its lookups stand beside its extensions.
  for (const [owner, draft] of new Map(
    callables.map(({ declared, draft }) => [declared[0]![1], draft]),
  ))
    for (const method of draft.declaration.integer ? owner.methods : []) {
      const { type, isStatic } = method;
      const item = type?.kind === "list" ? type.element : type;
      const gives =
        item?.kind === "named" && evaluator.findType(item.path, owner) === draft.declaration;
      if (!gives || !isStatic || handled.has(method)) continue;
      handled.add(method);
      callables.push(staticOf(method, owner, draft));
    }
  for (const draft of drafts.values()) {
    const { declaration, kept } = draft;
    for (const owner of classesOf(draft))
      for (const method of owner.methods)
        if (method.isStatic && !handled.has(method)) callables.push(staticOf(method, owner, draft));
    if (declaration.integer)
      for (const piece of declaration.code) keep(piece, declaration.name, kept, source);
  }
  const written = resolveRoutines(callables, setting);
  for (const draft of drafts.values()) keepConstants(draft, written, context);
  return [...handled];
}

function valueOf(member: Member, { declaration: owner }: Draft, { evaluator }: Context): Value {
  if (!owner.integer) return { kind: "member", owner, member };
  const number = evaluator.numberOf(owner, owner.members!.indexOf(member));
  return number.kind === "integer" ? { ...number, owner } : number;
}

/** A set of flags can be any of more values than a table has rows. */
function helperOf(
  method: Method,
  owner: Declaration,
  draft: Draft,
  drafts: Drafts,
  context: Context,
): Callable {
  const { evaluator } = context;
  const { value, type, span, notes, isProperty, parameters } = method;
  const subject = parameters[0]!;
  const helper = { draft, declared: [[method, owner] as const], isProperty, answers: [] };
  if (subject.type!.isBoxed || (draft.isFlags && !fitsOperators(draft))) return helper;
  if (draft.isFlags) {
    const local: Scope["local"] = ([first], at) =>
      first === subject.name ? unknown(at) : undefined;
    const self = {
      draft,
      member: undefined,
      name: subject.name,
      scope: { declaration: owner, local },
    };
    return { ...helper, answers: [{ method, owner, self }] };
  }
  const answers = ownMembers(draft).map((member) => {
    const scope = helperScope(subject.name, member, owner, draft, context);
    return { method, owner, self: { draft, member, name: subject.name, scope } };
  });
  const results = answers.map(({ self }) =>
    value && parameters.length === 1
      ? evaluator.assigned(evaluator.evaluate(value, self.scope), type, owner, span)
      : undefined,
  );
  const cells = cellsOf(results, draft, drafts);
  if (!cells) return { ...helper, answers };
  const wanted = fieldName({ name: method.name, isMethod: true });
  return {
    ...helper,
    column: addColumn(draft.columns, { name: wanted, span, doc: notes.doc, cells }, method.name),
  };
}

function helperScope(
  subject: string,
  member: Member,
  owner: Declaration,
  draft: Draft,
  context: Context,
): Scope {
  const { declaration, instances } = draft;
  const own = instances.get(member)?.scopeIn(declaration, new Map()).local;
  const local: Scope["local"] = (path, span) => {
    const [first, ...rest] = path;
    if (first === subject)
      return rest.length === 0
        ? valueOf(member, draft, context)
        : (own?.(["this", ...rest], span) ?? unknown(span));
    // An extension in Kotlin sees its receiver's fields, and a `case` in Java names a member alone.
    const field = subject === "this" ? own?.(path, span) : undefined;
    const named =
      declaration.hasBuiltIns &&
      rest.length === 0 &&
      declaration.members!.find(({ name }) => name === first);
    return field ?? (named ? valueOf(named, draft, context) : undefined);
  };
  return { declaration: owner, local };
}

function carryTable(
  table: Variable,
  owner: Declaration,
  draft: Draft,
  drafts: Drafts,
  context: Context,
): boolean {
  const results = ownMembers(draft).map((member) =>
    entryOf(table, owner, valueOf(member, draft, context), context.evaluator),
  );
  const cells = draft.isFlags ? undefined : cellsOf(results, draft, drafts);
  if (!cells) return false;
  // `Labels` gives `label`, which a helper that only reads the table may have given already.
  const plural = fieldName(table);
  const isList = results.some((each) => each!.kind === "list");
  const name = isList
    ? plural
    : plural.replace(/(?<=[^aeiou])ies$/, "y").replace(/(?<=..[^siu])s$/, "");
  addColumn(draft.columns, { name, span: table.span, doc: [], cells }, table.name);
  return true;
}

/** `undefined` unless each is a constant. A number that is a member of a C# enum becomes that. */
function cellsOf(
  results: readonly (Value | undefined)[],
  draft: Draft,
  drafts: Drafts,
): Map<Member, Value> | undefined {
  const named = (value: Value | undefined): Value | undefined => {
    if (value?.kind === "list") {
      const items = value.items.map(named);
      return items.every((item) => item !== undefined) ? { kind: "list", items } : undefined;
    }
    if (value?.kind !== "integer" || !value.owner)
      return value?.kind === "unknown" ? undefined : value;
    const member = drafts.get(value.owner)?.members.find((each) => each.value === value.value);
    return member && { kind: "member", owner: value.owner, member: member.source };
  };
  const cells = results.map(named);
  if (!cells.every((cell) => cell !== undefined)) return undefined;
  return new Map(ownMembers(draft).map((member, index) => [member, cells[index]!]));
}
