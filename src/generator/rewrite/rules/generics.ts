import ts from "typescript";
import { contains, isCallOf, methodCalledOn } from "../../syntax/nodes.ts";
import { brief } from "../brief.ts";
import { isAnything, isOpaque } from "../enum-types.ts";
import type { Rule } from "../rewrite.ts";
import type { Site } from "../site.ts";
import { isValue } from "../wants.ts";

/** Generic code takes a member as it is. That holds unless it relies on having a primitive. */
export const generics: Rule = (node, site) => {
  if (!ts.isCallOrNewExpression(node)) return undefined;
  for (const { parameter, argument } of instantiationOf(node, site)) {
    for (const subject of site.flows.inside(argument)) {
      if (isCallOf(node, "structuredClone")) {
        site.obstruct(subject, node, "structuredClone would make copies that are not members");
      } else if (parameter && site.isClass(subject) && needsPrimitive(parameter, argument, site)) {
        const callee = brief(node.expression.getText());
        site.obstruct(subject, node, `${callee} treats it as a plain value`);
      }
    }
  }
  return undefined;
};

interface TypeArgument {
  readonly parameter: ts.TypeParameterDeclaration | undefined;
  readonly argument: ts.Type;
}

function instantiationOf(
  call: ts.CallExpression | ts.NewExpression,
  { checker }: Site,
): TypeArgument[] {
  const signature = checker.getResolvedSignature(call);
  const given = (signature && checker.getTypeArgumentsForResolvedSignature(signature)) ?? [];
  const declaration = signature?.declaration;
  // A class with no constructor of its own has a signature with no declaration.
  const isOfClass = !declaration || ts.isConstructorDeclaration(declaration);
  const owner = isOfClass ? signature?.getReturnType().getSymbol()?.valueDeclaration : declaration;
  const parameters = (owner as ts.SignatureDeclaration | undefined)?.typeParameters;
  return given.map((argument, index) => ({ parameter: parameters?.[index], argument }));
}

/** Whether a type parameter's constraint, or the code that has it, is not content with a member. */
export function needsPrimitive(
  parameter: ts.TypeParameterDeclaration,
  argument: ts.Type,
  site: Site,
  seen = new Set<ts.Node>(),
): boolean {
  if (seen.has(parameter)) return false;
  seen.add(parameter);
  const { checker, types, flows } = site;
  const constraint = parameter.constraint && types.typeAt(parameter.constraint);
  const isOpen = !constraint || isOpaque(constraint) || constraint.getCallSignatures().length > 0;
  if (!isOpen && flows.lost(argument, constraint.getConstraint() ?? constraint).size > 0)
    return true;
  if (parameter.getSourceFile().isDeclarationFile || (constraint && types.of(constraint)))
    return false;

  const own = types.typeAt(parameter);
  const direct = types.of(argument);
  const isOwn = (type: ts.Type): boolean =>
    type === own || (type.isUnionOrIntersection() && type.types.some(isOwn));
  const isListOfOwn = (type: ts.Type): boolean =>
    checker.isArrayType(type) && isOwn(type.getNumberIndexType()!);
  return contains(parameter.parent, (node) => {
    if (!isValue(node)) return false;
    const type = types.typeAt(node);
    if (ts.isAssertionExpression(node) && type === own && isAnything(types.typeAt(node.expression)))
      return true;
    const handsOn = (inner: TypeArgument): boolean =>
      isOwn(inner.argument) &&
      !!inner.parameter &&
      needsPrimitive(inner.parameter, argument, site, seen);
    if (ts.isCallOrNewExpression(node) && instantiationOf(node, site).some(handsOn)) return true;
    const isList = isListOfOwn(type);
    if (!isList && !isOwn(type)) return false;
    if (isCallOf(node.parent, "structuredClone")) return true;
    if (isCallOf(node.parent, "JSON.stringify")) return false;

    const want = site.want(node);
    if (want.kind === "primitive" && want.slot && isOpaque(want.slot))
      return !!direct || isAnything(want.slot);
    if (!direct) return false;
    if (want.kind === "primitive" && !want.slot) return true;
    if (isList) {
      const method = methodCalledOn(node);
      const [first] = method?.call.arguments ?? [];
      const isTextual =
        /^(join|toString)$/.test(method?.name ?? "") ||
        (/sort/i.test(method?.name ?? "") && !first);
      return isTextual || /^(Boolean|String|Number)$/.test(first?.getText() ?? "");
    }
    const isTested =
      want.kind === "test" ||
      (ts.isBinaryExpression(node.parent) && node.parent.operatorToken.getText() === "||");
    return (
      (isTested && direct.subject.hasFalsyMember) ||
      ts.isTypeOfExpression(node.parent) ||
      !!methodCalledOn(node)
    );
  });
}
