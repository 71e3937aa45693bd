/** A member sits in a property that a poorer type hides, and code reaches it all the same. */
import ts from "typescript";
import type { EnumTypes } from "../2-read/enum-types.ts";
import { brief } from "../base/diagnostics/brief.ts";
import { dottedName, walk } from "../base/syntax/nodes.ts";
import { Holdings } from "./holdings.ts";
import type { Inquiry } from "./inquiry.ts";

export function doubtHiddenMembers(inquiry: Inquiry): void {
  const { definition, disguises, types, data } = inquiry;
  if (disguises.size === 0) return;
  const inspected = [...inquiry.inspected];
  // A base class or a helper need not import anything that has the enum in it.
  for (const file of definition.ownFiles)
    walk(file, (node) => void inspected.push(...inspectedBy(node, types)));
  const really = new Holdings(definition, "data", disguises);
  for (const node of inspected) {
    const type = types.typeAt(node);
    const hidden = [...really.of(type)].filter((subject) => !data.of(type).has(subject));
    inquiry.doubt(
      hidden,
      node,
      (name) =>
        `this reaches every property of \`${brief(node.getText())}\`, also one with ${name} that its type does not show`,
    );
  }
}

function inspectedBy(node: ts.Node, types: EnumTypes): readonly ts.Node[] {
  if (ts.isForInStatement(node)) return [node.expression];
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InKeyword)
    return [node.right];
  if (ts.isElementAccessExpression(node))
    return ts.isAssertionExpression(node.argumentExpression) ? [node.expression] : [];
  if (ts.isAssertionExpression(node))
    return /^(any|unknown|Record<string,)/.test(node.type.getText()) ? [node.expression] : [];
  if (!ts.isCallExpression(node)) return [];
  const callee = dottedName(node.expression) ?? "";
  if (callee !== "Object.assign")
    return /^(Object\.(values|entries)|Reflect\.\w+|structuredClone)$/.test(callee)
      ? node.arguments.slice(0, 1)
      : [];
  const isChecked = (source: ts.Node): boolean =>
    ts.isObjectLiteralExpression(source) || isOwnPart(types.typeAt(source));
  return node.arguments.slice(1).every(isChecked) ? [] : node.arguments.slice(0, 1);
}

/** `Partial<Account>` has the types of the properties that it is copied over. */
function isOwnPart(type: ts.Type): boolean {
  return type.getNonNullableType().aliasSymbol?.name === "Partial";
}
