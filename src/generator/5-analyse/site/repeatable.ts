import ts from "typescript";
import { isSimpleReference } from "../../base/syntax/nodes.ts";
import type { Site } from "./site.ts";

/** Whether an expression can be written twice: it is a chain of names, and none is a getter. */
export function isRepeatable(node: ts.Node, site: Site): boolean {
  if (!ts.isPropertyAccessExpression(node)) return isSimpleReference(node);
  const isGetter = (site.types.symbolAt(node)?.flags ?? 0) & ts.SymbolFlags.Accessor;
  return !isGetter && isRepeatable(node.expression, site);
}
