import ts from "typescript";
import { contains, isCallOf, isReference } from "../../syntax/nodes.ts";
import { isAnything } from "../enum-types.ts";
import type { Rule } from "../rewrite.ts";
import type { Site } from "../site.ts";

/** Generic code takes a member as it is. That holds unless it relies on having a primitive. */
export const generics: Rule = (node, site) => {
  const { checker, flows, types } = site;
  if (ts.isExpressionWithTypeArguments(node) && ts.isHeritageClause(node.parent)) {
    const owner = node.parent.parent;
    for (const subject of flows.lost(types.typeAt(owner), types.typeAt(node))) {
      site.obstruct(
        subject,
        node,
        `${node.getText()} has a plain value where this has ${subject.name}`,
      );
    }
  }
  if (ts.isSatisfiesExpression(node) && !site.plan.isFolded(node)) {
    for (const subject of flows.lost(types.typeAt(node.expression), types.typeAt(node.type))) {
      site.obstruct(subject, node, `a member would not satisfy \`${node.type.getText()}\``);
    }
  }
  if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return undefined;
  const signature = checker.getResolvedSignature(node);
  const given = (signature && checker.getTypeArgumentsForResolvedSignature(signature)) ?? [];
  const declaration = signature?.declaration;
  const owner =
    declaration && ts.isConstructorDeclaration(declaration) ? declaration.parent : declaration;
  const parameters = (owner as ts.SignatureDeclaration | undefined)?.typeParameters ?? [];
  given.forEach((type, index) => {
    const parameter = parameters[index];
    for (const subject of flows.inside(type)) {
      if (isCallOf(node, "structuredClone")) {
        site.obstruct(subject, node, "structuredClone would make copies that are not members");
      } else if (parameter && site.isClass(subject) && needsPrimitive(parameter, type, site)) {
        site.obstruct(subject, node, `${node.expression.getText()} treats it as a plain value`);
      }
    }
  });
  return undefined;
};

/** Whether a type parameter's constraint, or the code that has it, is not content with a member. */
export function needsPrimitive(
  parameter: ts.TypeParameterDeclaration,
  argument: ts.Type,
  site: Site,
): boolean {
  const { types, flows } = site;
  const constraint = parameter.constraint && types.typeAt(parameter.constraint);
  const isOpen = !constraint || isAnything(constraint) || constraint.getCallSignatures().length > 0;
  if (!isOpen && flows.lost(argument, constraint.getConstraint() ?? constraint).size > 0)
    return true;
  if (parameter.getSourceFile().isDeclarationFile || (constraint && types.of(constraint)))
    return false;

  const own = types.typeAt(parameter);
  const direct = types.of(argument);
  return contains(parameter.parent, (node) => {
    if (ts.isAssertionExpression(node)) {
      return types.typeAt(node) === own && isAnything(types.typeAt(node.expression));
    }
    if (!direct || !ts.isIdentifier(node) || !isReference(node) || ts.isTypeNode(node.parent))
      return false;
    if (types.declaredTypeAt(node).getNonNullableType() !== own.getNonNullableType()) return false;
    const want = site.want(node);
    if (want.kind === "test") return direct.subject.hasFalsyMember;
    return (
      ts.isTypeOfExpression(node.parent) ||
      (want.kind === "primitive" && (!want.slot || isAnything(want.slot)))
    );
  });
}
