import ts from "typescript";
import type { SourceEnum } from "../../2-read/enums.ts";
import { bareValue, contains, dottedName, isConst } from "../../base/syntax/nodes.ts";
import { isRepeatable } from "../site/repeatable.ts";
import { slice, type Rewrite, type Rule } from "../site/rewrite.ts";
import { checkEquality } from "../site/set-exactness.ts";
import { isConstant, isSet } from "../site/set-operations.ts";
import { mayBeAbsent, setMember, setParts } from "../site/set-parts.ts";
import type { Site } from "../site/site.ts";

const SEARCHES: Readonly<Record<string, string>> = { includes: "some", indexOf: "findIndex" };

/** Arrays, maps and sets compare by identity, which is exact only where one side has a name. */
export const setIdentity: Rule = (node, site) => {
  if (!ts.isCallOrNewExpression(node)) return undefined;
  const { expression } = node;
  const [first] = node.arguments ?? [];
  const isMade = ts.isNewExpression(node) || dottedName(expression) === "Map.groupBy";
  if (!first || (!isMade && !ts.isPropertyAccessExpression(expression))) return undefined;
  const owner = isMade ? node : (expression as ts.PropertyAccessExpression).expression;
  const method = isMade ? "new" : (expression as ts.PropertyAccessExpression).name.text;
  if (!/^(new|includes|indexOf|lastIndexOf|add|set|has|get|delete)$/.test(method)) return undefined;
  const type = site.types.typeAt(owner).getNonNullableType();
  const isList = !isMade && site.checker.isArrayLikeType(type);
  const key = isList ? type.getNumberIndexType() : keyTypeOf(type, isMade, method, site);
  const subject = key && site.classType(key)?.subject;
  if (!subject?.model.flags) return undefined;

  checkEquality(subject, [undefined, undefined], node, site);
  if (isMade ? listsMembers(first, site) : site.types.memberNamedBy(first)) return undefined;
  if (isList) {
    const isNullable = key !== key!.getNonNullableType();
    if (listsMembers(owner, site) && isUnchanging(owner, site)) return undefined;
    const search = isNullable ? undefined : searched(node, method, subject, site);
    return search ?? site.obstruct(subject, node, `${method} would miss an equal set`);
  }
  // If only members go in, a set that is equal to one of them is that very object.
  if (/^(has|get|delete)$/.test(method)) return undefined;
  return site.obstruct(subject, node, "two equal sets would be two different keys");
};

function keyTypeOf(
  type: ts.Type,
  isMade: boolean,
  method: string,
  site: Site,
): ts.Type | undefined {
  const member = type.getProperty(isMade ? "has" : method);
  const declaration = member?.declarations?.[0];
  if (!member || !site.flows.isFromLibrary(declaration) || !type.getProperty("has"))
    return undefined;
  const [signature] = site.checker.getTypeOfSymbol(member).getCallSignatures();
  return signature?.getTypeParameterAtPosition(0);
}

function searched(
  node: ts.CallExpression | ts.NewExpression,
  method: string,
  subject: SourceEnum,
  site: Site,
): Rewrite | undefined {
  const [sought, from] = node.arguments!;
  const name = SEARCHES[method];
  if (!name || from || !isSet(sought!, subject, site) || mayBeAbsent(sought!, site))
    return undefined;
  // The callback reads it once for each element, and where no test has narrowed it.
  const declared = site.types.declaredTypeAt(sought!);
  const isSteady = isRepeatable(sought!, site) && declared === declared.getNonNullableType();
  const isNarrowed = (each: ts.Node): boolean =>
    ts.isPropertyAccessExpression(each) &&
    site.types.declaredTypeAt(each.expression) !== site.types.typeAt(each.expression);
  if (!isConstant(sought!, site) && (!isSteady || contains(sought!, isNarrowed))) return undefined;
  const each = /\beach\b/.test(sought!.getText()) ? "candidate" : "each";
  const callee = node.expression as ts.PropertyAccessExpression;
  return {
    why: "Two sets with the same flags may be different objects.",
    parts: [
      slice(callee, callee.getStart(), callee.name.getStart()),
      `${name}((${each}) => ${each}${setMember(subject, "equals", site)}(`,
      ...setParts(sought!, subject, site),
      "))",
    ],
  };
}

/** Whether an expression is an array literal of members, or of pairs that start with one. */
function listsMembers(expression: ts.Expression, site: Site): boolean {
  const list = bareValue(initializerOf(expression, site) ?? expression);
  if (list !== bareValue(expression) && !isUnchanging(expression, site)) return false;
  const isNamed = (element: ts.Expression): boolean => {
    const key = ts.isArrayLiteralExpression(element) ? element.elements[0] : element;
    return !!key && !!site.types.memberNamedBy(key);
  };
  return ts.isArrayLiteralExpression(list) && list.elements.every(isNamed);
}

function isUnchanging(list: ts.Expression, site: Site): boolean {
  return (
    ts.isArrayLiteralExpression(bareValue(list)) || !site.types.typeAt(list).getProperty("push")
  );
}

function initializerOf(node: ts.Expression, site: Site): ts.Expression | undefined {
  const declaration = ts.isIdentifier(node) && site.types.symbolAt(node)?.valueDeclaration;
  const isFixed = declaration && ts.isVariableDeclaration(declaration) && isConst(declaration);
  return isFixed ? declaration.initializer : undefined;
}
