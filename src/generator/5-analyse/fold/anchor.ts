import ts from "typescript";
import type { SourceEnum } from "../../2-read/enums.ts";
import { isAmbient } from "../../2-read/members.ts";
import type { References } from "../../2-read/references.ts";
import { hasModifier, siblingsOf } from "../../base/syntax/nodes.ts";

/**
 * The statement where an enum's replacement goes. A `const enum` or `declare enum` can be used above
 * its declaration, which a class or a constant cannot, so it then moves to the top.
 */
export function anchorOf(subject: SourceEnum, references: References): ts.Statement {
  const [first] = subject.declarations;
  const before = subject.namespaces.find(
    (each) => each.parent === first.parent && each.pos < first.pos,
  );
  if (!hasModifier(first, ts.SyntaxKind.ConstKeyword) && !isAmbient(first)) return before ?? first;
  const isEarly = (use: ts.Node): boolean =>
    use.getSourceFile() === subject.file &&
    use.pos < first.pos &&
    !ts.findAncestor(use, (each) => ts.isTypeNode(each) || ts.isEnumDeclaration(each));
  if (!references.to(first.name).some(isEarly)) return before ?? first;
  const isPreamble = (each: ts.Statement): boolean =>
    ts.isImportDeclaration(each) ||
    (ts.isExpressionStatement(each) && ts.isStringLiteral(each.expression));
  return siblingsOf(first).find((each) => !isPreamble(each)) ?? first;
}
