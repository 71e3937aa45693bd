/** The compiler widens `E.A` to `E` where a value may change. It does not widen what replaces it. */
import ts from "typescript";
import type { EnumType } from "../../2-read/enum-types.ts";
import { contains, isCallOf, isConst, isInlineFunction } from "../../base/syntax/nodes.ts";
import { branchesOf } from "../site/held.ts";
import { inserting, tight, type Conversion, type Rule } from "../site/rewrite.ts";
import type { Site } from "../site/site.ts";
import { nullishText, typeText } from "../site/type-text.ts";
import { elementsOf } from "./containers.ts";

const WHY = "Without this, the type would be that of the members written here, not of the enum.";

export const widenedDeclarations: Rule = (node, site) => {
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
    const text = typeArgumentsFor(node, site);
    return text ? { why: WHY, parts: inserting(node, node.expression.end, text) } : undefined;
  }
  if (ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node) || isInlineFunction(node)) {
    const text = resultTypeFor(node, site);
    const close =
      text && node.getChildren().find(({ kind }) => kind === ts.SyntaxKind.CloseParenToken);
    return close
      ? {
          why: WHY,
          parts: inserting(node, close.end, `: ${text}`),
          isLoose: isInlineFunction(node),
        }
      : undefined;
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
    ts.isShorthandPropertyAssignment(node.parent) ||
    ts.isBindingElement(node.parent) ||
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

/** The result type of a named function that returns `E.A`, where it was inferred as `E`. */
function resultTypeFor(fn: ts.FunctionLikeDeclaration, site: Site): string | undefined {
  const { body, parent } = fn;
  const isNamed = !isInlineFunction(fn) || (ts.isVariableDeclaration(parent) && !parent.type);
  if (fn.type || !body || !isNamed || fn.asteriskToken) return undefined;
  const returnsNarrow = ts.isBlock(body)
    ? contains(
        body,
        (each) =>
          ts.isReturnStatement(each) && !!each.expression && isNarrow(each.expression, site),
      )
    : isNarrow(body, site);
  const result = returnsNarrow && site.checker.getSignatureFromDeclaration(fn)?.getReturnType();
  if (!result || !whole(site.checker.getAwaitedType(result), site)) return undefined;
  const isPlaced = ts.isObjectLiteralExpression(parent) && !!site.checker.getContextualType(parent);
  return isPlaced ? undefined : typeText(result, fn, site);
}

/** `<E>` for `new Set([E.A])` or `useState(E.A)`, where the type argument was inferred. */
function typeArgumentsFor(
  node: ts.CallExpression | ts.NewExpression,
  site: Site,
): string | undefined {
  const hasNarrow = (each: ts.Node): boolean =>
    ts.isArrayLiteralExpression(each)
      ? each.elements.some(hasNarrow)
      : isNarrow(each, site) || isTupleOfMembers(each, site);
  if (!node.arguments?.some(hasNarrow) || ts.isOptionalChain(node) || isCallOf(node, "Boolean"))
    return undefined;
  const inferred = inferredArguments(node, site);
  const isShort = (type: ts.Type): boolean => /^[\w$.]+(\[\])?$/.test(typeText(type, node, site));
  if (!inferred.some((type) => whole(type, site)) || !inferred.every(isShort)) return undefined;
  return `<${inferred.map((type) => typeText(type, node, site)).join(", ")}>`;
}

function isTupleOfMembers(node: ts.Node, site: Site): boolean {
  const type = ts.isIdentifier(node) && site.types.typeAt(node);
  const subject = type && site.checker.isTupleType(type) && elementsOf(type, site);
  return !!subject && !subject.model.flags;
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
  if (site.held(node)?.subject.model.flags) return false;
  if (site.types.memberNamedBy(node) || site.plan.receivers.has(node)) return true;
  const branches = branchesOf(node);
  if (branches) return branches.some((branch) => isNarrow(branch, site));
  const isRead =
    ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) || ts.isCallExpression(node);
  return isRead && site.types.pure(site.types.declaredTypeAt(node))?.isWhole === false;
}

/** Whether something written, or about to be, already gives a literal's parts their type. */
function isTyped(node: ts.Node, site: Site): boolean {
  const { parent } = node;
  if (site.plan.isFolded(node)) return true;
  if (ts.isObjectLiteralElement(parent)) return isTyped(parent.parent, site);
  if (ts.isBindingElement(parent)) {
    const root = ts.walkUpBindingElementsAndPatterns(parent);
    return !ts.isParameter(root) || !!root.type;
  }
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
  const isNamed = ts.isPropertyAssignment(parent) || ts.isBindingElement(parent);
  if (isNamed) return site.types.typeAt(parent.name);
  const property =
    ts.isShorthandPropertyAssignment(parent) &&
    site.types.typeAt(parent.parent).getProperty(parent.name.text);
  return property ? site.checker.getTypeOfSymbol(property) : undefined;
}

function whole(type: ts.Type | undefined, site: Site): EnumType | undefined {
  const found = type && !type.isTypeParameter() ? site.types.pure(type) : undefined;
  return found?.isWhole && found.members.size > 1 ? found : undefined;
}
