/** In either style, the type of a flag set no longer lists its members. These rules make up for that. */
import ts from "typescript";
import type { EnumType } from "../../2-read/enum-types.ts";
import { isComparedWithAbsence } from "../site/absence.ts";
import { isRepeatable } from "../site/repeatable.ts";
import { inserting, tight, type Conversion, type Rule } from "../site/rewrite.ts";
import type { Site } from "../site/site.ts";
import { nullishText } from "../site/type-text.ts";
import { coversEveryCase } from "./switches.ts";

const WHY = "The type now stands for any set, so what the compiler knew here is asserted.";

export const setTypes: Rule = (node, site) => {
  if (ts.isTypePredicateNode(node) && node.type) {
    const claimed = site.types.pure(site.types.typeAt(node.type));
    if (claimed?.subject.model.flags && !claimed.isWhole)
      site.obstruct(claimed.subject, node, "a flag set has no type for just some of its members");
  }
  const subject = ts.isVariableDeclaration(node) && site.holders.declaredBy(node);
  if (!subject || !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export)) return undefined;
  const why = "This was a number, and is now a set.";
  return { why, parts: inserting(node, node.name.end, `: ${site.nameOf(subject, node)}`) };
};

export const narrowedSets: Conversion = (node, want, site) => {
  const { types } = site;
  const row = rowOfRecord(node, site);
  if (row) return row;
  if (types.memberNamedBy(node)) return undefined;
  const asserted = (type: string): ReturnType<Conversion> => ({
    why: WHY,
    parts: [tight(node), ` as ${type}`],
    isLoose: true,
  });
  const declared = types.pure(types.declaredTypeAt(node));
  const slot = want.kind === "primitive" ? want.slot : undefined;
  if (declared?.subject.model.flags && slot && slot.flags & ts.TypeFlags.Never)
    return asserted("never");

  // What is left concerns plain style, where a member has a literal type and the enum has not.
  const isPlain = (type: EnumType | undefined): type is EnumType =>
    !!type?.subject.model.flags && !site.isClass(type.subject);
  const own = types.pure(types.typeAt(node));
  const { parent } = node;
  if (isPlain(own) && ts.isSwitchStatement(parent) && coversEveryCase(parent, site))
    return asserted(literalTypes(own, node, site));
  if (
    isPlain(own) &&
    isPlain(declared) &&
    declared.isWhole &&
    ts.isElementAccessExpression(parent)
  ) {
    const owner = parent.expression;
    const isKey = parent.argumentExpression === node && !types.enumNamedBy(owner);
    if (isKey && hasOnlyListedKeys(types.typeAt(owner).getNonNullableType(), site)) {
      const canBeNamed = isRepeatable(owner, site) && !ts.isOptionalChain(parent);
      return asserted(
        canBeNamed ? `keyof typeof ${owner.getText()}` : literalTypes(own, node, site),
      );
    }
  }
  const asked = slot && types.pure(slot);
  if (!isPlain(asked) || asked.isWhole || ts.isAssertionExpression(parent)) return undefined;
  const isNumber = (types.typeAt(node).flags & ts.TypeFlags.Number) !== 0;
  const isInferred = ts.isVariableDeclaration(parent) && !parent.type;
  const isWider = [...(declared?.members ?? [])].some((member) => !asked.members.has(member));
  const isAsked = !isInferred && !!site.checker.getContextualType(node);
  return isAsked && (isNumber || isWider) ? asserted(literalTypes(asked, node, site)) : undefined;
};

/** `Record<E, T>` promised a row for each key. `Record<number, T>` does not. */
function rowOfRecord(node: ts.Expression, site: Site): ReturnType<Conversion> {
  const { types, checker } = site;
  if (!ts.isElementAccessExpression(node) || site.plan.tableReads.has(node)) return undefined;
  const subject = types.pure(types.typeAt(node.argumentExpression))?.subject;
  if (!subject?.model.flags || types.enumNamedBy(node.expression)) return undefined;
  const owner = types.typeAt(node.expression);
  const row = types.typeAt(node);
  const isOpenNow = site.isClass(subject) || !hasOnlyListedKeys(owner, site);
  const wasSure =
    checker.getIndexInfosOfType(owner).length === 0 && row === row.getNonNullableType();
  const isHandled =
    ts.isNonNullExpression(node.parent) ||
    isComparedWithAbsence(node, site) ||
    site.want(node).kind === "test" ||
    (site.held(node) && site.want(node).kind === "primitive");
  if (!isOpenNow || !wasSure || isHandled || row.flags & ts.TypeFlags.Any) return undefined;
  return { why: WHY, parts: [tight(node), "!"] };
}

/** True for `{ [E.A]: … }`, and false for a type that is mapped over the whole enum. */
function hasOnlyListedKeys(type: ts.Type, { checker }: Site): boolean {
  const isMapped = (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped;
  const isCopied = type.getProperties().some(({ declarations }) => declarations?.length);
  const isObject = (type.flags & ts.TypeFlags.Object) !== 0;
  return isObject && (!isMapped || isCopied) && checker.getIndexInfosOfType(type).length === 0;
}

function literalTypes(type: EnumType, at: ts.Node, site: Site): string {
  const name = site.nameOf(type.subject, at);
  const listed = type.isWhole
    ? `(typeof ${name})[keyof typeof ${name}]`
    : [...type.members]
        .map((each) => `typeof ${site.memberOf(type.subject, each, at)}`)
        .join(" | ");
  return listed + nullishText(type);
}
