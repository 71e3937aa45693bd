/** The fields of members that are objects. One that is a constant for each member is a column. */
import type { Span } from "../../generator/base/model/result.ts";
import { Instance, keyOf } from "../evaluate/instance.ts";
import type { Declaration, Expression, Field, Member, Piece, Value, Variable } from "../model.ts";
import { classesOf, keep, ownMembers, type Column, type Context, type Draft } from "./draft.ts";
import { keyTypeOf } from "./tables.ts";

/** `mLabel`, `_label`, `Label` and `getLabel()` all give `label`. */
export function fieldName({ name, isMethod }: Pick<Field, "name" | "isMethod">): string {
  const bare = name.replace(
    isMethod ? /^[gG]et(?=\p{Lu})/u : /^(m?_+(?=\p{L})|m(?=\p{Lu}\p{Ll}))/u,
    "",
  );
  if (/^[\p{Lu}\d_]+$/u.test(bare))
    return bare.toLowerCase().replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
  return bare.replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll})|^\p{Lu}/u, (start) => start.toLowerCase());
}

/** What `@JsonValue` marks. It has no name if that is no column. */
export interface JsonColumn {
  readonly name: string | undefined;
  readonly span: Span;
}

export function resolveColumns(draft: Draft, context: Context): JsonColumn | undefined {
  const { declaration } = draft;
  const { source, evaluator } = context;
  const members = ownMembers(draft);
  const instances = members.map(
    (member, index) => new Instance(evaluator, declaration, member, index),
  );
  draft.instances = new Map(members.map((member, index) => [member, instances[index]!]));
  const classes = classesOf(draft);
  const fields = new Map<string, Field[]>();
  for (const key of new Set(instances.flatMap(({ inherited }) => [...inherited.keys()])))
    fields.set(key, []);
  for (const field of classes.flatMap((each) => each.fields)) {
    if (!fields.has(keyOf(field))) fields.set(keyOf(field), []);
    fields.get(keyOf(field))!.push(field);
  }
  const leave = (piece: Piece): void => keep(piece, declaration.name, draft.kept, source);

  let json: JsonColumn | undefined;
  let keepsArguments = false;
  // Stored fields go first, so that a getter finds the column that it only repeats.
  const ordered = [...fields].sort(
    ([, a], [, b]) => Number(a[0]?.isComputed ?? false) - Number(b[0]?.isComputed ?? false),
  );
  for (const [key, declared] of ordered) {
    const [first] = declared;
    const cells = new Map(
      instances.map((instance, index) => [members[index]!, instance.read(key)]),
    );
    const failure = [...cells].find(([, { kind }]) => kind === "unknown");
    const marked = declared.find(({ notes }) =>
      notes.annotations.some(({ name }) => name === "JsonValue"),
    );
    const name = failure
      ? undefined
      : addColumn(
          draft.columns,
          {
            name: fieldName(first ?? { name: key }),
            span: first?.span ?? declaration.nameSpan,
            doc: declared.find(({ notes }) => notes.doc.length > 0)?.notes.doc ?? [],
            cells,
          },
          key,
        );
    if (marked) json = { name, span: marked.span };
    if (!failure) continue;
    if (first?.isComputed) {
      for (const field of declared) draft.getters.add(field);
      continue;
    }
    const [member, value] = failure;
    const cause = value.kind === "unknown" ? value.cause : member.span;
    source.report("import-field", cause, {
      enum: declaration.name,
      field: key,
      member: member.name,
      cause: source.brief(cause),
    });
    draft.kept.push(...declared.map(({ span }) => span));
    keepsArguments = true;
  }

  // A parameter that nothing here reads would vanish without a trace.
  const used = namesIn(classes, draft);
  const constructors = classes.flatMap((each) => each.constructors);
  const idle = constructors
    .flatMap(({ parameters }) => parameters)
    .filter(({ name }) => !used.has(name));
  [...classes.flatMap(({ code }) => code), ...idle].forEach(leave);
  for (const span of new Set(instances.flatMap(({ skipped }) => skipped)))
    leave({ name: "", span });

  // Kept code needs the member or the subclass around it, and a lost field needs its arguments.
  const starts = draft.kept.map(({ start }) => start);
  const holdsKept = ({ span }: Piece): boolean =>
    starts.some((start) => start > span.start && start < span.end);
  const subclasses = classes.filter(
    (each) => each !== declaration && each.span.start > declaration.span.start,
  );
  const needed =
    keepsArguments || idle.length > 0
      ? [...members, ...subclasses, ...constructors, ...constantsOf(draft, context)]
      : subclasses.filter(holdsKept);
  for (const { span } of needed) if (span) draft.kept.push(span);
  return json;
}

/** Those of the enum's classes, apart from its tables. */
function constantsOf(draft: Draft, context: Context): Variable[] {
  return classesOf(draft).flatMap((each) =>
    [...each.constants.values()].filter((constant) => !keyTypeOf(constant, each, context)?.members),
  );
}

/** Keeps each constant that no field and no routine has taken in, or that kept code needs. */
export function keepConstants(
  draft: Draft,
  written: ReadonlySet<Variable>,
  context: Context,
): void {
  const { declaration, kept } = draft;
  const { source } = context;
  if (declaration.integer) return;
  const used = namesIn(classesOf(draft), draft);
  const words = new Set(
    kept.flatMap(
      ({ start, end }) => source.text.slice(start, end).match(/[\p{L}\p{N}_$]+/gu) ?? [],
    ),
  );
  for (const each of constantsOf(draft, context)) {
    if (used.has(each.name) || (written.has(each) && !words.has(each.name))) continue;
    keep(each, declaration.name, kept, source);
    if (each.filling) keep(each.filling, declaration.name, kept, source);
  }
}

/** What two names for one field have in common. */
export function plainName(name: string): string {
  return name.replace(/^is(?=\p{Lu})/u, "").toLowerCase();
}

/** Returns the name that the column has in the end. */
export function addColumn(columns: Column[], column: Column, key: string): string {
  const text = (cells: ReadonlyMap<Member, Value>): string =>
    JSON.stringify([...cells.values()], (name, part) =>
      name === "member"
        ? (part as Member).name
        : /^(owner|type|kind)$/.test(name)
          ? undefined
          : typeof part === "bigint"
            ? String(part)
            : part,
    );
  const index = columns.findIndex(
    ({ name, cells }) =>
      plainName(name) === plainName(column.name) && text(cells) === text(column.cells),
  );
  const twin = columns[index];
  if (twin) {
    columns[index] = { ...twin, doc: twin.doc.length > 0 ? twin.doc : column.doc };
    return twin.name;
  }
  const isFree = (name: string): boolean =>
    name !== "__proto__" && columns.every((each) => each.name !== name);
  let name = isFree(column.name) ? column.name : key.replace("()", "");
  while (!isFree(name)) name += "_";
  columns.push({ ...column, name });
  return name;
}

function namesIn(classes: readonly Declaration[], { getters }: Draft): Set<string> {
  const names = new Set<string>();
  const seen = new Set<Expression | undefined>();
  const visit = (expression: Expression | undefined): void => {
    if (seen.has(expression)) return;
    seen.add(expression);
    if (expression?.kind === "name") for (const name of expression.path) names.add(name);
    else if (expression && expression.kind !== "constant")
      for (const part of Object.values(expression).flat())
        if (typeof part === "object" && "span" in part) visit(part);
  };
  for (const { fields, constants, constructors, members = [] } of classes) {
    const passed = [
      ...members.flatMap((each) => [...(each.arguments ?? []), ...(each.assignments ?? [])]),
      ...constructors.flatMap(({ calls, parameters }) => [
        ...(calls?.arguments ?? []),
        ...parameters,
      ]),
    ];
    const columns = fields.filter((field) => !getters.has(field));
    for (const { value } of [...columns, ...constants.values(), ...passed]) visit(value);
    for (const step of constructors.flatMap(({ steps }) => steps))
      if (step.kind === "assign") visit(step.value);
  }
  return names;
}
