/** A static map of members by a key, read as a search among the members. */
import { areAlike, binary, BOOLEAN, nullable, present } from "../../behaviour/build.ts";
import type { Expression } from "../../behaviour/model.ts";
import type { Expression as Written } from "../model.ts";
import { isName } from "../syntax/forms.ts";
import { constantNamed } from "./calls.ts";
import type { Of } from "./expressions.ts";
import { everyMember, isUnique } from "./members.ts";
import { orElse } from "./operators.ts";
import type { Place } from "./place.ts";
import { applied, callOf, selectionOf } from "./queries.ts";
import { draftOf } from "./types.ts";

const READ = /^(get|\[\]|getValue|getOrDefault|getOrElse|GetValueOrDefault|[cC]ontainsKey)$/;

export function lookupOf(
  { target, name, items }: Of<"call">,
  place: Place,
): Expression | undefined {
  const constant = READ.test(name) ? constantNamed(target!, place) : undefined;
  const index = constant && indexOf(constant[0].value!);
  if (!index || !items[0]) return undefined;
  const home = place.inside(...constant);
  const selection = selectionOf(index.source, home);
  if (!selection || selection.tests.length > 0 || selection.source.kind !== "members")
    return undefined;
  const { item } = selection;
  const [each] = place.entering("each", item);
  const [key, wanted] = [applied(index.key, each, home), place.typed(items[0])];
  // A map finds a key only by its own type, and NaN by itself.
  if (!areAlike(key.type, wanted.type) || !/^(int|long|string|enum)$/.test(key.type.kind))
    return undefined;
  // Of two members with one key, a map keeps the last.
  const source: Expression = isUnique(key, place)
    ? selection.source
    : { kind: "list", items: everyMember(item, place).reverse(), type: { kind: "list", item } };
  const search = {
    kind: "query",
    source,
    variable: each.name,
    body: binary(key, "==", wanted),
  } as const;
  if (/ontainsKey$/.test(name)) return { ...search, operation: "some", type: BOOLEAN };
  const found: Expression = { ...search, operation: "find", type: nullable(item) };
  const usual = items[1]?.kind === "lambda" ? items[1].body : items[1];
  if (usual) return orElse(found, place.typed(usual));
  if (name === "getValue" || (name === "[]" && place.language === "C#")) return present(found);
  return draftOf(item, place.frame)!.declaration.integer ? undefined : found;
}

/** `associateBy`, `ToDictionary` or `collect(toMap(…))`, whose values are the items themselves. */
function indexOf(written: Written): { source: Written; key: Written } | undefined {
  const { target: source, name = "", items = [] } = callOf(written) ?? {};
  const [first] = items;
  if (!source || !first) return undefined;
  if (/^(unmodifiableMap|copyOf)$/.test(name)) return indexOf(first);
  const collector = name === "collect" ? callOf(first) : undefined;
  const isIndex = /^(associateBy|To(Frozen|Immutable)?Dictionary|to(Unmodifiable)?Map)$/.test(
    collector?.name ?? name,
  );
  const [key, value, more] = collector?.items ?? items;
  const isSame =
    !value ||
    callOf(value)?.name === "identity" ||
    (value.kind === "lambda" && isName(value.body, value.parameters.join()));
  return isIndex && key && isSame && !more ? { source, key } : undefined;
}
