import ts from "typescript";
import { isConst, isInside, withoutParentheses } from "../../syntax/nodes.ts";
import { isNullish, type EnumType } from "../enum-types.ts";
import { tight, type Conversion, type Rewrite } from "../rewrite.ts";
import type { Site } from "../site.ts";
import { enumTypeText, nullishText } from "../type-text.ts";
import { switchesOnName } from "./switches.ts";

/** Comparing instances does not narrow their type, as comparing raw members did. */
export const narrowing: Conversion = (node, want, site) => {
  const held = site.held(node);
  if (!held) return want.kind === "primitive" ? narrowedToAbsence(node, site) : undefined;
  if (site.types.memberNamedBy(node)) return undefined;
  if (site.types.typeAt(node).flags & ts.TypeFlags.Never) {
    const slot = want.kind === "primitive" && want.slot;
    if (!slot || !(slot.flags & ts.TypeFlags.Never)) return undefined;
    const why = "The check that every member is handled now rests on the name.";
    if (isSwitchedOn(node, site)) return { why, parts: [tight(node), ".name"] };
    const unchecked = "Comparing instances does not narrow them. `match` or a switch is checked.";
    return { why: unchecked, parts: [tight(node), " as never"], isLoose: true };
  }
  if (want.kind !== "member" || !want.isDeclared || want.type.isWhole) return undefined;
  const wide = unnarrowed(node, site) ?? held;
  if (held.subject !== want.type.subject) return undefined;
  if ([...wide.members].every((member) => want.type.members.has(member))) return undefined;
  const why = "The code before has narrowed this, which the compiler sees only for raw members.";
  const type = enumTypeText(want.type, node, site) + nullishText(held);
  return { why, parts: [tight(node), ` as ${type}`], isLoose: true };
};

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

/** The type of an expression where nothing narrows it. */
function unnarrowed(node: ts.Expression, site: Site): EnumType | undefined {
  const declaration = ts.isIdentifier(node)
    ? site.types.symbolAt(node)?.valueDeclaration
    : undefined;
  const isCopy = declaration && ts.isVariableDeclaration(declaration) && isConst(declaration);
  return isCopy && !declaration.type && declaration.initializer
    ? unnarrowed(withoutParentheses(declaration.initializer), site)
    : site.classType(site.types.declaredTypeAt(node));
}

/** Whether the node stands in, or after, a switch on its name. */
function isSwitchedOn(node: ts.Node, site: Site): boolean {
  const isOnNode = (each: ts.Node): boolean =>
    ts.isSwitchStatement(each) &&
    each.expression.getText() === node.getText() &&
    switchesOnName(each, site);
  return !!ts.findAncestor(node, (outer) => {
    if (!ts.isBlock(outer)) return isOnNode(outer);
    return outer.statements.some(
      (each) => !isInside(node, each) && each.end <= node.pos && isOnNode(each),
    );
  });
}
