/** Carries over an enum's methods, and the helpers and tables that other types have for it. */
import { entryOf } from "../evaluate/calls.ts";
import { type Scope, unknown } from "../evaluate/evaluator.ts";
import type { Declaration, Member, Method, Piece, Value, Variable } from "../model.ts";
import type { Names } from "../write/names.ts";
import { addColumn, fieldName } from "./columns.ts";
import { classesOf, type Context, type Draft, keep } from "./draft.ts";
import { type Answer, routineOf } from "./routines.ts";
import { keyTypeOf } from "./tables.ts";

type Drafts = ReadonlyMap<Declaration, Draft>;

/** Returns the helpers and tables, each of which is now carried over or named in a warning. */
export function resolveHelpers(
  declarations: readonly Declaration[],
  drafts: Drafts,
  names: Names,
  context: Context,
): Piece[] {
  const { source, evaluator } = context;
  const handled = new Set<Piece>();
  const settle = (piece: Piece, owner: Declaration, draft: Draft, isCarried: boolean): void => {
    handled.add(piece);
    if (!isCarried) keep(piece, owner.isScope ? "" : owner.name, draft.kept, source);
  };
  for (const draft of drafts.values()) {
    const failed = resolveMethods(draft, drafts, names, context);
    for (const [method, owner] of failed) {
      keep(method, draft.declaration.name, draft.kept, source);
      // An override needs the member or the subclass around it.
      if (owner.span.start > draft.declaration.span.start) draft.kept.push(owner.span);
    }
  }
  for (const owner of declarations)
    for (const method of owner.methods.filter(({ isStatic }) => isStatic)) {
      const type = method.parameters[0]?.type;
      const draft = type?.kind === "named" && drafts.get(evaluator.findType(type.path, owner)!);
      if (draft)
        settle(method, owner, draft, carryHelper(method, owner, draft, drafts, names, context));
    }
  for (const owner of declarations)
    for (const table of owner.constants.values()) {
      const draft = drafts.get(keyTypeOf(table, owner, context)!);
      if (draft) settle(table, owner, draft, carryTable(table, owner, draft, drafts, context));
    }
  for (const draft of drafts.values()) {
    const { declaration } = draft;
    const statics = classesOf(draft).flatMap(({ methods }) =>
      methods.filter(({ isStatic }) => isStatic),
    );
    for (const piece of [...statics, ...(declaration.integer ? declaration.code : [])])
      if (!handled.has(piece)) keep(piece, declaration.name, draft.kept, source);
  }
  return [...handled];
}

function ownMembers({ members }: Draft): Member[] {
  return members.filter(({ sameAs }) => !sameAs).map(({ source }) => source);
}

function valueOf(member: Member, { declaration: owner }: Draft, { evaluator }: Context): Value {
  if (!owner.integer) return { kind: "member", owner, member };
  const number = evaluator.numberOf(owner, owner.members!.indexOf(member));
  return number.kind === "integer" ? { ...number, owner } : number;
}

/** Returns the methods that cannot cross, each with its class. */
function resolveMethods(
  draft: Draft,
  drafts: Drafts,
  names: Names,
  context: Context,
): [Method, Declaration][] {
  const all = classesOf(draft).flatMap((owner) =>
    owner.methods
      .filter(({ isStatic }) => !isStatic)
      .map((method): [Method, Declaration] => [method, owner]),
  );
  return [...new Set(all.map(([{ name }]) => name))].flatMap((name) => {
    const named = all.filter(([method]) => method.name === name);
    const answers = [...draft.instances].flatMap(([member, instance]): Answer | [] => {
      const owner = instance.classes.find((each) => named.some((pair) => pair[1] === each));
      const method = named.find((pair) => pair[1] === owner)?.[0];
      if (!owner || !method) return [];
      return {
        member,
        method,
        parameters: method.parameters,
        scope: instance.scopeIn(owner, new Map()),
      };
    });
    const isOverloaded = new Set(named.map(([, owner]) => owner)).size < named.length;
    const isWhole = answers.length > 0 && answers.length === draft.instances.size && !draft.isFlags;
    const routine =
      isWhole && !isOverloaded && routineOf(...named[0]!, answers, { drafts, names, context });
    if (!routine) return named;
    draft.routines.push(routine);
    return [];
  });
}

/** A set of flags can be any of more values than a table has rows. */
function carryHelper(
  method: Method,
  owner: Declaration,
  draft: Draft,
  drafts: Drafts,
  names: Names,
  context: Context,
): boolean {
  const { evaluator } = context;
  const [subject, ...parameters] = method.parameters;
  if (draft.isFlags || subject!.type!.isBoxed) return false;
  const answers = ownMembers(draft).map((member): Answer => {
    const scope = helperScope(subject!.name, member, owner, draft, context);
    return { member, method, parameters, scope };
  });
  const { value, type, span, notes } = method;
  const results = answers.map(({ scope }) =>
    value && parameters.length === 0
      ? evaluator.assigned(evaluator.evaluate(value, scope), type, owner, span)
      : undefined,
  );
  const cells = cellsOf(results, draft, drafts);
  const name = fieldName({ name: method.name, isMethod: true });
  if (cells) return !!addColumn(draft.columns, { name, span, doc: notes.doc, cells }, method.name);
  const routine = routineOf(method, owner, answers, { drafts, names, context });
  const isFree = [...draft.routines, ...draft.columns].every((each) => each.name !== routine?.name);
  return !!routine && isFree && draft.routines.push(routine) > 0;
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
