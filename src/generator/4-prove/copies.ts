import ts from "typescript";
import { isObject } from "../2-read/enum-types.ts";
import { isCallOf } from "../base/syntax/nodes.ts";
import type { Check, Inquiry } from "./inquiry.ts";

const DECLARED = ts.SymbolFlags.Interface | ts.SymbolFlags.TypeLiteral;

/** A copy takes along what the type of its source does not show, and may overwrite a member with it. */
export const copies: Check = (node, inquiry) => {
  const { types, checker, data } = inquiry;
  if (ts.isBindingElement(node) && node.dotDotDotToken)
    noteCopy(types.typeAt(node.parent), types.typeAt(node.name), inquiry);
  const isAssign = ts.isCallExpression(node) && isCallOf(node, "Object.assign");
  if (!isAssign && !ts.isObjectLiteralExpression(node)) return;
  const sources = ts.isObjectLiteralExpression(node)
    ? node.properties.filter(ts.isSpreadAssignment).map(({ expression }) => expression)
    : node.arguments;
  for (const source of sources) {
    const type = types.typeAt(source);
    const { parent } = node;
    for (const copy of ts.isVariableDeclaration(parent) ? [node, parent.name] : [node])
      noteCopy(type, types.typeAt(copy), inquiry);
    if (source === sources[0] || !((type.getSymbol()?.flags ?? 0) & DECLARED)) continue;
    const exposed = types
      .typeAt(node)
      .getProperties()
      .filter(({ name }) => !type.getProperty(name));
    for (const subject of exposed.flatMap((each) => [...data.of(checker.getTypeOfSymbol(each))]))
      inquiry.ifUnchecked.push({
        subject,
        node: source,
        reason: `this may have more properties than its type, and overwrite ${subject.name} with a plain value`,
      });
  }
};

function noteCopy(source: ts.Type, copy: ts.Type, { disguises }: Inquiry): void {
  if (isObject(copy)) disguises.set(copy, (disguises.get(copy) ?? new Set<ts.Type>()).add(source));
}
