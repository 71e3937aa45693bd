import ts from "typescript";
import { isExported } from "../../base/syntax/nodes.ts";
import type { Rule } from "../site/rewrite.ts";

/** Any use of the enum object that no other rule knows sees its keys, which a class does not keep. */
export const enumObject: Rule = (node, site) => {
  const subject = site.types.enumNamedBy(node);
  if (!subject) return undefined;
  const { parent } = node;
  const isOwner =
    (ts.isPropertyAccessExpression(parent) && parent.expression === node) ||
    ts.isQualifiedName(parent);
  if (isOwner) {
    const name = ts.isQualifiedName(parent) ? parent.right : parent.name;
    if (subject.symbol.exports?.has(name.escapedText)) return undefined;
  }
  if (ts.isTypeReferenceNode(parent) || ts.isExportAssignment(parent)) return undefined;
  if (picksMembers(node)) return undefined;

  if (site.isClass(subject)) {
    return site.obstruct(
      subject,
      node,
      `the ${subject.name} object itself is used here, and a class has other keys`,
    );
  }
  const readsByName =
    ts.isElementAccessExpression(parent) &&
    parent.expression === node &&
    !!site.types.pure(site.types.typeAt(parent)) &&
    !ts.isAssertionExpression(parent.argumentExpression);
  if (
    !subject.hasReverseKeys ||
    ts.isTypeQueryNode(parent) ||
    ts.isQualifiedName(parent) ||
    readsByName
  )
    return undefined;
  const replacement = site.infoOf(subject, "withReverseKeys", node);
  site.warn(subject, "reverse-keys", node, { enum: subject.name, replacement });
  return {
    why: "The raw enum also mapped numbers to names, and this code sees those keys.",
    parts: [replacement],
  };
};

/** `import A = E.A` needs a namespace, which neither style has. */
export const memberAliases: Rule = (node, site) => {
  if (!ts.isImportEqualsDeclaration(node) || !ts.isQualifiedName(node.moduleReference))
    return undefined;
  const { left, right } = node.moduleReference;
  // An alias of the enum itself brings its value, its type and its namespace, in either style.
  if (site.types.enumNamedBy(node.moduleReference)) return { parts: [node.getText()] };
  if (!site.types.enumNamedBy(left)?.byName.has(right.text)) return undefined;
  const constant = `const ${node.name.text} = ${node.moduleReference.getText()};`;
  const why = "The enum is no longer a namespace, so the alias is a constant.";
  return { why, parts: [isExported(node) ? "export " : "", constant] };
};

/** `const { A, B } = E`. */
function picksMembers({ parent }: ts.Node): boolean {
  if (!ts.isVariableDeclaration(parent) || !ts.isObjectBindingPattern(parent.name)) return false;
  return parent.name.elements.every(({ dotDotDotToken }) => !dotDotDotToken);
}
