/** The compiler widens `E.A` to `E` where a value may change. It does not widen what replaces it. */
import ts from "typescript";
import { isConst } from "../../syntax/nodes.ts";
import type { EnumType } from "../enum-types.ts";
import { branchesOf } from "../held.ts";
import { inserting, tight, type Conversion, type Rule } from "../rewrite.ts";
import type { Site } from "../site.ts";
import { nullishText, typeText } from "../type-text.ts";

const WHY = "Without this, the type would be that of the members written here, not of the enum.";

export const widenedDeclarations: Rule = (node, site) => {
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
    const text = typeArgumentsFor(node, site);
    return text ? { why: WHY, parts: inserting(node, node.expression.end, text) } : undefined;
  }
  const isDeclaration =
    ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isPropertyDeclaration(node);
  const text = isDeclaration && annotationFor(node, site);
  return text ? { why: WHY, parts: inserting(node, node.name.end, `: ${text}`) } : undefined;
};

export const widenedValues: Conversion = (node, _want, site) => {
  const isArray = ts.isArrayLiteralExpression(node);
  const isPart =
    ts.isPropertyAssignment(node.parent) ||
    ts.isCallExpression(node.parent) ||
    ts.isNewExpression(node.parent) ||
    ts.isArrayLiteralExpression(node.parent);
  if (
    !(isArray ? node.elements.some((each) => isNarrow(each, site)) : isPart && isNarrow(node, site))
  )
    return undefined;
  if (isTyped(node, site) || (!isArray && isInWidenedArray(node, site))) return undefined;
  const type = isArray
    ? wholeElements(node, site)
    : whole(site.checker.getContextualType(node) ?? widenedProperty(node, site), site);
  if (!type) return undefined;
  const name = site.nameOf(type.subject, node);
  const text = !isArray
    ? name
    : nullishText(type)
      ? `(${name}${nullishText(type)})[]`
      : `${name}[]`;
  return { why: WHY, parts: [tight(node), ` as ${text}`], isLoose: true };
};

type Declaration = ts.VariableDeclaration | ts.ParameterDeclaration | ts.PropertyDeclaration;

function annotationFor(node: Declaration, site: Site): string | undefined {
  const { initializer, name } = node;
  if (
    node.type ||
    !initializer ||
    ts.isObjectBindingPattern(name) ||
    ts.isArrayBindingPattern(name)
  )
    return undefined;
  const isList =
    ts.isArrayLiteralExpression(initializer) &&
    initializer.elements.some((each) => isNarrow(each, site));
  const isFixed = ts.isVariableDeclaration(node) && isConst(node);
  if (isList ? !wholeElements(initializer, site) : isFixed || !isNarrow(initializer, site))
    return undefined;
  const symbol = site.checker.getSymbolAtLocation(name);
  const type = symbol && site.checker.getTypeOfSymbol(symbol);
  const declared = type && ts.isParameter(node) ? type.getNonNullableType() : type;
  return declared && (isList || whole(declared, site)) ? typeText(declared, node, site) : undefined;
}

/** `<E>` for `new Set([E.A])` or `useState(E.A)`, where the type argument was inferred. */
function typeArgumentsFor(
  node: ts.CallExpression | ts.NewExpression,
  site: Site,
): string | undefined {
  const hasNarrow = (each: ts.Node): boolean =>
    ts.isArrayLiteralExpression(each) ? each.elements.some(hasNarrow) : isNarrow(each, site);
  if (!node.arguments?.some(hasNarrow) || ts.isOptionalChain(node)) return undefined;
  const inferred = inferredArguments(node, site);
  const isShort = (type: ts.Type): boolean => /^[\w$.]+(\[\])?$/.test(typeText(type, node, site));
  if (!inferred.some((type) => whole(type, site)) || !inferred.every(isShort)) return undefined;
  return `<${inferred.map((type) => typeText(type, node, site)).join(", ")}>`;
}

function inferredArguments(
  node: ts.CallExpression | ts.NewExpression,
  site: Site,
): readonly ts.Type[] {
  const signature = node.typeArguments ? undefined : site.checker.getResolvedSignature(node);
  return (signature && site.checker.getTypeArgumentsForResolvedSignature(signature)) ?? [];
}

/** Whether an expression's type is, after rewriting, narrower than the enum's. */
function isNarrow(node: ts.Node, site: Site): boolean {
  if (site.types.memberNamedBy(node) || site.plan.receivers.has(node)) return true;
  const branches = branchesOf(node);
  if (branches) return branches.some((branch) => isNarrow(branch, site));
  return (
    ts.isIdentifier(node) && site.types.pure(site.types.declaredTypeAt(node))?.isWhole === false
  );
}

/** Whether something written, or about to be, already gives a literal's parts their type. */
function isTyped(node: ts.Node, site: Site): boolean {
  const { parent } = node;
  if (site.plan.isFolded(node)) return true;
  if (ts.isPropertyAssignment(parent)) return isTyped(parent.parent, site);
  if (
    ts.isArrayLiteralExpression(parent) ||
    ts.isParenthesizedExpression(parent) ||
    ts.isConditionalExpression(parent)
  )
    return isTyped(parent, site);
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
    return inferredArguments(parent, site).length === 0 || !!typeArgumentsFor(parent, site);
  }
  if (
    ts.isVariableDeclaration(parent) ||
    ts.isParameter(parent) ||
    ts.isPropertyDeclaration(parent)
  ) {
    return !!parent.type || !!annotationFor(parent, site);
  }
  if (ts.isAssertionExpression(parent) || ts.isForOfStatement(parent) || ts.isSpreadElement(parent))
    return true;
  return site.want(node).kind === "primitive" &&
    !ts.isReturnStatement(parent) &&
    !ts.isArrowFunction(parent)
    ? true
    : !!ts.findAncestor(parent, ts.isFunctionLike)?.type && ts.isReturnStatement(parent);
}

function isInWidenedArray({ parent }: ts.Node, site: Site): boolean {
  return ts.isArrayLiteralExpression(parent) && !!wholeElements(parent, site);
}

function wholeElements(array: ts.ArrayLiteralExpression, site: Site): EnumType | undefined {
  const type = site.types.typeAt(array);
  const element = site.checker.isArrayType(type) ? type.getNumberIndexType() : undefined;
  return whole(element, site);
}

function widenedProperty({ parent }: ts.Node, site: Site): ts.Type | undefined {
  return ts.isPropertyAssignment(parent) ? site.types.typeAt(parent.name) : undefined;
}

function whole(type: ts.Type | undefined, site: Site): EnumType | undefined {
  const found = type && !type.isTypeParameter() ? site.types.pure(type) : undefined;
  return found?.isWhole && found.members.size > 1 ? found : undefined;
}
