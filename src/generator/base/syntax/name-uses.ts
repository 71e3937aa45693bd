import ts from "typescript";
import { isReference, walk } from "./nodes.ts";

/** How a file's code uses each name, apart from its imports. It goes by syntax alone. */
export function nameUsesIn(
  file: ts.SourceFile,
  counts: (name: ts.Node) => boolean = () => true,
): Map<string, "value" | "type"> {
  const uses = new Map<string, "value" | "type">();
  walk(file, (node) => {
    if (ts.isImportDeclaration(node)) return false;
    if (ts.isExportSpecifier(node) && !node.parent.parent.moduleSpecifier) {
      const { text } = node.propertyName ?? node.name;
      if (!uses.has(text)) uses.set(text, "type");
    } else if (
      ts.isIdentifier(node) &&
      isReference(node) &&
      counts(node) &&
      uses.get(node.text) !== "value"
    ) {
      uses.set(node.text, isInType(node) ? "type" : "value");
    }
    return true;
  });
  return uses;
}

function isInType(node: ts.Node): boolean {
  let { parent } = node;
  while (ts.isQualifiedName(parent) || ts.isPropertyAccessExpression(parent))
    parent = parent.parent;
  if (ts.isComputedPropertyName(parent))
    return ts.isTypeElement(parent.parent) && !ts.isAccessor(parent.parent);
  return ts.isTypeReferenceNode(parent) || ts.isTypeQueryNode(parent);
}
