/** Reads the fields of a base class that members can be found by. */
import ts from "typescript";
import { alternativesOf, isNullish, isPrimitive } from "../../2-read/enum-types.ts";
import { tagOf } from "../../2-read/notes.ts";
import { camelCase, wordsOf } from "../../base/model/field-name.ts";
import { isIdentifier } from "../../base/model/literals.ts";
import { upperFirst } from "../../base/model/naming.ts";
import type { Declared, Lookup } from "./model.ts";
import type { Reading } from "./read-members.ts";
import { tagsOn } from "./read-tags.ts";

/** `name` and `id` need no tag. */
export function readLookups(declared: Declared, base: ts.Type, reading: Reading): Lookup[] {
  const lookups = reading.checker
    .getPropertiesOfType(base)
    .flatMap((property) => lookupsBy(property, declared, reading));
  const rank = ({ method }: Lookup): number => ["fromId", "fromName"].indexOf(method);
  return lookups.sort((a, b) => rank(b) - rank(a));
}

function lookupsBy(property: ts.Symbol, declared: Declared, reading: Reading): Lookup[] {
  const { checker, file, reporter } = reading;
  const { name: field, valueDeclaration: node } = property;
  if (!node) return [];
  const isLocal = node.getSourceFile() === file;
  const tag = tagOf({ tags: tagsOn(node, "property") }, "lookup");
  if (!tag && field !== "name" && field !== "id") return [];
  const place = isLocal && tag ? tag : declared.tag;

  const written = checker.getTypeOfSymbol(property);
  const type = checker.getBaseConstraintOfType(written) ?? written;
  const types = alternativesOf(type).filter((each) => !isNullish(each));
  const isHidden =
    field.startsWith("#") ||
    ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  if (isHidden || types.length === 0 || !types.every(isPrimitive)) {
    const problem = `needs a public field, and ${field} is not one.`;
    if (tag && isHidden) reporter.report("bad-tag", place, { tag: "lookup", problem });
    else if (tag) reporter.report("bad-lookup", place, { field, type: checker.typeToString(type) });
    return [];
  }

  const words = tag?.text.split(/\s+/).filter(Boolean) ?? [];
  const isMany = words.includes("many");
  const [stated, extra] = words.filter((word) => word !== "many");
  if (extra !== undefined || (stated !== undefined && !isIdentifier(stated))) {
    const problem = `takes a method name, \`many\`, or both, not "${words.join(" ")}".`;
    reporter.report("bad-tag", place, { tag: "lookup", problem });
    return [];
  }
  const keys = types.map((each) => checker.typeToString(checker.getBaseTypeOfLiteralType(each)));
  const isEnum = types.some(({ flags }) => flags & ts.TypeFlags.EnumLike);
  const keyType = isEnum ? undefined : [...new Set(keys)].join(" | ");
  const isOptional = types.length < alternativesOf(type).length;
  const suffix = upperFirst(isIdentifier(field) ? field : camelCase(wordsOf(field)));
  const method = stated ?? (isMany ? `allBy${suffix}` : `from${suffix}`);
  // Only a name that every member has as text can stand in for the names of the accessors.
  if (method === "fromName" && (field !== "name" || keyType !== "string" || isOptional || isMany)) {
    const problem = "needs another method name here: `fromName` is taken.";
    if (tag) reporter.report("bad-tag", place, { tag: "lookup", problem });
    return [];
  }
  return [{ field, method, isMany, keyType, isOptional }];
}
