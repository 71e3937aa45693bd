import ts from "typescript";
import { spanOf } from "../../generator/base/syntax/nodes.ts";
import type { Failure } from "./check.ts";
import { descendants, errorsOf, type Subject } from "./subject.ts";

/** The parser's own record of directives, which tells them from look-alikes in strings. */
interface Directives {
  readonly commentDirectives?: readonly { readonly range: ts.TextRange }[];
  readonly checkJsDirective?: ts.CheckJsDirective;
}

/** The first place where a module switches type checking off. */
export function findEscape(subject: Subject): Failure | undefined {
  const comment = subject.files
    .map((file) => file as Directives)
    .map(({ commentDirectives, checkJsDirective }) =>
      checkJsDirective?.enabled === false ? checkJsDirective : commentDirectives?.[0]?.range,
    )
    .find(Boolean);
  if (comment) {
    const message = "This comment hides errors from the compiler. Remove it and mend the cause.";
    return { message, span: { start: comment.pos, end: comment.end } };
  }

  const checker = subject.program.getTypeChecker();
  // A type that cannot be resolved counts as `any` too, and that fault has its own report.
  const isResolved = errorsOf(subject).length === 0;
  const isAny = (node: ts.Node): boolean =>
    node.kind === ts.SyntaxKind.AnyKeyword ||
    (isResolved &&
      (ts.isTypeReferenceNode(node) ||
        ts.isIndexedAccessTypeNode(node) ||
        ts.isTypeQueryNode(node)) &&
      checker.getTypeFromTypeNode(node) === checker.getAnyType());
  const found = subject.files.flatMap(descendants).find(isAny);
  const message = "This type is `any`, which accepts everything. Name the type, or use `unknown`.";
  return found && { message, span: spanOf(found) };
}
