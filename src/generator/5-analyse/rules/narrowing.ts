import ts from "typescript";
import { alternativesOf, isAnything, isNullish } from "../../2-read/enum-types.ts";
import { contains, isInside } from "../../base/syntax/nodes.ts";
import { ruledOut, unnarrowed } from "../site/narrowed.ts";
import { tight, type Conversion, type Rewrite, type Want } from "../site/rewrite.ts";
import type { Site } from "../site/site.ts";
import { enumTypeText, nullishText } from "../site/type-text.ts";
import { switchesOnName } from "./switches.ts";
import { isLeftOfOr } from "./truthiness.ts";

const NARROWED = "The code before has narrowed this, which the compiler sees only for raw members.";

/** Comparing instances does not narrow their type, as comparing raw members did. */
export const narrowing: Conversion = (node, want, site) => {
  const held = site.held(node);
  if (!held) return want.kind === "primitive" ? narrowedToAbsence(node, site) : undefined;
  if (site.types.memberNamedBy(node) || held.subject.model.flags) return undefined;
  if (site.types.typeAt(node).flags & ts.TypeFlags.Never) {
    const slot = want.kind === "primitive" && want.slot;
    if (!slot || !(slot.flags & ts.TypeFlags.Never)) {
      if (want.kind === "test" || !isTestedBefore(node, site)) return undefined;
      const why = "A member is never falsy, so the compiler takes this for unreachable.";
      const cast = [tight(node), ` as ${site.nameOf(held.subject, node)}`];
      return want.kind === "primitive"
        ? { why, parts: ["(", ...cast, ")?.value"] }
        : { why, parts: cast, isLoose: true };
    }
    const why = "The check that every member is handled now rests on the name.";
    if (isSwitchedOn(node, site)) return { why, parts: [tight(node), ".name"] };
    const unchecked = "Comparing instances does not narrow them. `match` or a switch is checked.";
    return { why: unchecked, parts: [tight(node), " as never"], isLoose: true };
  }
  if (want.kind === "primitive") {
    if (held.hasNull || held.hasUndefined || !needsFewerValues(node, want, site)) return undefined;
    return {
      why: NARROWED,
      parts: ["(", tight(node), ` as ${enumTypeText(held, node, site)}).value`],
    };
  }
  if (want.kind !== "member" || want.type.isWhole) return undefined;
  // A copy is asserted where it is used.
  if (!want.isDeclared && ts.isVariableDeclaration(node.parent)) return undefined;
  const wide = unnarrowed(node, site) ?? held;
  if (held.subject !== want.type.subject) return undefined;
  if ([...wide.members].every((member) => want.type.members.has(member))) return undefined;
  const type = enumTypeText(want.type, node, site) + nullishText(held);
  return { why: NARROWED, parts: [tight(node), ` as ${type}`], isLoose: true };
};

/** Whether the value goes where that of a member which was ruled out would not be allowed. */
function needsFewerValues(
  node: ts.Expression,
  want: Want & { kind: "primitive" },
  site: Site,
): boolean {
  const excluded = ruledOut(node, site);
  if (excluded.length === 0) return false;
  const { parent } = node;
  if (ts.isElementAccessExpression(parent) && parent.argumentExpression === node) {
    const owner = site.types.typeAt(parent.expression).getNonNullableType();
    const isOpen = isAnything(owner) || site.checker.getIndexInfosOfType(owner).length > 0;
    return !isOpen && excluded.some(({ value }) => !owner.getProperty(String(value)));
  }
  const slot = ts.isTemplateSpan(parent)
    ? site.checker.getContextualType(parent.parent as ts.Expression)
    : want.slot;
  return !!slot && alternativesOf(slot.getNonNullableType()).every((each) => each.isLiteral());
}

/** In `x?.value || x`, the test no longer tells the compiler that the second `x` is absent. */
function narrowedToAbsence(node: ts.Expression, site: Site): Rewrite | undefined {
  const type = site.types.typeAt(node);
  if (!isNullish(type) || !site.classType(site.types.declaredTypeAt(node))) return undefined;
  const fallback = ts.findAncestor(
    node,
    ({ parent }) =>
      !!parent &&
      ts.isBinaryExpression(parent) &&
      parent.left.end <= node.pos &&
      parent.left.getText() === node.getText(),
  );
  if (!fallback) return undefined;
  const why = "The test before is now of the value, which does not narrow the member.";
  return { why, parts: [tight(node), ` as ${site.checker.typeToString(type)}`], isLoose: true };
}

/** Whether the function has tested the truth of the same expression by this point. */
function isTestedBefore(node: ts.Expression, site: Site): boolean {
  const scope = ts.findAncestor(node, ts.isFunctionLike) ?? node.getSourceFile();
  const isTest = (each: ts.Node): boolean =>
    each.kind === node.kind &&
    each.end <= node.pos &&
    each.getText() === node.getText() &&
    (site.want(each).kind === "test" || isLeftOfOr(each));
  return !site.held(node)?.subject.hasFalsyMember && contains(scope, isTest);
}

/** Whether the node stands in, or after, a switch on its name. */
function isSwitchedOn(node: ts.Node, site: Site): boolean {
  const isOnNode = (each: ts.Node): boolean =>
    ts.isSwitchStatement(each) &&
    each.expression.getText() === node.getText() &&
    switchesOnName(each, site) &&
    ruledOut(each.expression, site).length === 0;
  return !!ts.findAncestor(node, (outer) => {
    if (!ts.isBlock(outer)) return isOnNode(outer);
    return outer.statements.some(
      (each) => !isInside(node, each) && each.end <= node.pos && isOnNode(each),
    );
  });
}
