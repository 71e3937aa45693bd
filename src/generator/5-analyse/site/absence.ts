/** Finds the values that can be `undefined` at run time although their type does not say so. */
import ts from "typescript";
import { isNullish } from "../../2-read/enum-types.ts";
import { contains, withoutParentheses, withParentheses } from "../../base/syntax/nodes.ts";
import { branchesOf } from "./held.ts";
import type { Site } from "./site.ts";

/** How many variables and calls back a value is followed. */
const DEPTH = 4;

/** `.name`, or `?.name` if the member that an expression gives may not be there. */
export function memberAccess(node: ts.Node, name: string, site: Site): string {
  const held = site.held(node);
  const isOptional = held?.hasNull || held?.hasUndefined || mayBeMissing(node, site);
  return (isOptional ? "?." : ".") + name;
}

/** Whether an expression comes from `list[i]`, `record[key]` or a field declared with `!`. */
export function mayBeMissing(node: ts.Node, site: Site, depth = DEPTH): boolean {
  if (depth < 0 || site.types.memberNamedBy(node) || site.plan.receivers.has(node)) return false;
  if (depth === DEPTH && isComparedWithAbsence(node, site)) return true;
  const comesFrom = (source: ts.Node | undefined): boolean =>
    !!source && mayBeMissing(source, site, depth - 1);
  const branches = branchesOf(node);
  if (branches)
    return (ts.isBinaryExpression(node) ? branches.slice(-1) : branches).some(comesFrom);
  if (site.plan.tableReads.has(node)) return false;
  if (ts.isElementAccessExpression(node)) return readsAnyKey(node, site);
  if (ts.isCallExpression(node)) {
    const declaration = site.checker.getResolvedSignature(node)?.declaration;
    const body = declaration && (declaration as ts.FunctionLikeDeclaration).body;
    if (!body || !ts.isBlock(body)) return comesFrom(body);
    return contains(body, (each) => ts.isReturnStatement(each) && comesFrom(each.expression));
  }
  if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return false;
  const symbol = site.types.symbolAt(node);
  if (!symbol || symbol.flags & ts.SymbolFlags.Signature) return true;
  const declaration = symbol.valueDeclaration;
  if (!declaration) return false;
  if (ts.isBindingElement(declaration)) {
    const { parent, initializer } = declaration;
    const isList = ts.isArrayBindingPattern(parent) && !initializer;
    return isList && site.checker.isArrayType(site.types.typeAt(parent));
  }
  const isStored = ts.isVariableDeclaration(declaration) || ts.isPropertyDeclaration(declaration);
  return isStored && (!!declaration.exclamationToken || comesFrom(declaration.initializer));
}

function readsAnyKey(node: ts.ElementAccessExpression, site: Site): boolean {
  const key = withoutParentheses(node.argumentExpression);
  if (site.types.enumNamedBy(node.expression)) return ts.isAssertionExpression(key);
  const owner = site.types.typeAt(node.expression).getNonNullableType();
  if (ts.isLiteralExpression(key) && owner.getProperty(key.text)) return false;
  return ts.isAssertionExpression(key) || site.checker.getIndexInfosOfType(owner).length > 0;
}

/** `x ?? y` and `x === undefined` show that the author expects `x` to be absent at times. */
export function isComparedWithAbsence(node: ts.Node, site: Site): boolean {
  const outer = withParentheses(node);
  const { parent } = outer;
  if (!ts.isBinaryExpression(parent)) return false;
  const operator = parent.operatorToken.getText();
  if (operator === "??") return parent.left === outer;
  const other = parent.left === outer ? parent.right : parent.left;
  return /^[!=]==?$/.test(operator) && isNullish(site.types.typeAt(other));
}

/** The uses of the variable that an expression initialises. */
export function laterUsesOf(node: ts.Node, site: Site): ts.Node[] {
  const { parent } = withParentheses(node);
  if (!ts.isVariableDeclaration(parent) || !ts.isIdentifier(parent.name)) return [];
  return site.definition.references.to(parent.name, ts.findAncestor(parent, ts.isBlock));
}
