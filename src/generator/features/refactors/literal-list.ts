import ts from "typescript";
import { bareValue, contains, siblingsOf, soleConstant } from "../../base/syntax/nodes.ts";

export interface LiteralList {
  readonly statement: ts.Statement;
  readonly items: readonly ts.StringLiteralLike[];
}

/** For `type Role = (typeof ROLES)[number]`, the `const ROLES = ["a", "b"] as const` beside it. */
export function listBehind(alias: ts.TypeAliasDeclaration): LiteralList | undefined {
  const { type } = alias;
  if (!ts.isIndexedAccessTypeNode(type) || type.indexType.kind !== ts.SyntaxKind.NumberKeyword)
    return undefined;
  let query = type.objectType;
  while (ts.isParenthesizedTypeNode(query)) query = query.type;
  if (!ts.isTypeQueryNode(query) || !ts.isIdentifier(query.exprName)) return undefined;

  for (const statement of siblingsOf(alias)) {
    const constant = soleConstant(statement);
    if (constant?.name.text !== query.exprName.text) continue;
    const list = bareValue(constant.initializer);
    const isExact = !constant.type && contains(constant.initializer, ts.isConstTypeReference);
    if (!isExact || !ts.isArrayLiteralExpression(list)) return undefined;
    const items = [...list.elements];
    return items.length > 0 && items.every(ts.isStringLiteralLike)
      ? { statement, items }
      : undefined;
  }
  return undefined;
}
