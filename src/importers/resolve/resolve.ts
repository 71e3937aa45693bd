/** From a declaration to a draft. */
import type { Declaration } from "../model.ts";
import { namesStringConverter, readRemarks, tag } from "./annotations.ts";
import type { Context, Draft } from "./draft.ts";
import { resolveNumbers } from "./numbers.ts";
import { resolveObjects } from "./objects.ts";

/** `undefined` after a diagnostic that says why. */
export function resolveEnum(declaration: Declaration, context: Context): Draft | undefined {
  const { source, language } = context;
  const { name, damage, nameSpan, notes } = declaration;
  if (damage) return void source.report("import-syntax", damage, { enum: name, language });
  if (declaration.members!.length === 0)
    return void source.report("import-empty", nameSpan, { enum: name });
  const remarks = readRemarks(notes, declaration, "enum", context);
  const members = declaration.members!.map((member) => ({
    source: member,
    ...readRemarks(member.notes, declaration, "member", context),
  }));
  const parts = {
    columns: [],
    routines: [],
    instances: new Map(),
    kept: [],
    getters: new Set<never>(),
    longs: new Set<never>(),
  };
  const draft: Draft = { ...remarks, declaration, members, isFlags: false, ...parts };
  if (!(declaration.integer ? resolveNumbers : resolveObjects)(draft, context)) return undefined;

  if (notes.annotations.some((each) => namesStringConverter(each, context))) draft.json = "name";
  resolveSerialNames(draft, context);
  const untranslated = [remarks, ...members].flatMap((each) => each.untranslated);
  const names = [...new Set(untranslated.map((each) => each.name))].join(", ");
  if (untranslated[0])
    source.report("import-annotation", untranslated[0].span, { names, enum: name });
  return draft;
}

/** Names for JSON become a column that `@json` names, and spellings that `parse` accepts. */
function resolveSerialNames(draft: Draft, { source }: Context): void {
  const named = draft.members.filter(({ serialName }) => serialName !== undefined);
  const renamed = named.filter((each) => each.serialName !== each.source.name);
  if (named.length === 0) return;
  const isMarked = draft.json !== undefined && draft.json !== "name";
  if (!isMarked) draft.json = "name";
  if (renamed.length === 0) return;
  for (const { tags, serialName } of renamed) if (serialName) tags.push(tag("alias", serialName));

  const own = draft.members.filter(({ sameAs }) => !sameAs);
  const texts = own.map((each) => each.serialName ?? each.source.name);
  const { nameSpan: span, name } = draft.declaration;
  if (draft.isFlags || new Set(texts).size < texts.length) {
    const reason = draft.isFlags
      ? "a flag set writes the names of its members"
      : "two members have one name in JSON, so their own names are written";
    return source.report("import-json", span, { enum: name, reason });
  }
  let column = "serialName";
  while (draft.columns.some((each) => each.name === column)) column += "_";
  const cells = new Map(
    own.map((each, index) => [each.source, { kind: "string", value: texts[index]! } as const]),
  );
  draft.columns.push({ name: column, span, doc: [], cells });
  if (!isMarked) draft.json = column;
}
