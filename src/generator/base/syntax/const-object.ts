import ts from "typescript";
import { bareValue } from "./nodes.ts";

/** The object literal of `const X = { … } as const`, also inside `satisfies` or `Object.freeze`. */
export function constObjectOf({
  initializer,
}: ts.VariableDeclaration): ts.ObjectLiteralExpression | undefined {
  const object = initializer && bareValue(initializer);
  if (!object || !ts.isObjectLiteralExpression(object)) return undefined;
  const asserted = ts.findAncestor(object.parent, (node) => {
    if (node === initializer.parent) return "quit";
    return ts.isAssertionExpression(node) && ts.isConstTypeReference(node.type);
  });
  return asserted && object;
}
