import ts from "typescript";
import type { Reporter } from "../base/diagnostics/reporter.ts";
import type { SourceEnum } from "./enums.ts";

/**
 * Reports the type errors that lie inside an enum. Others do not stop generation: code pasted from
 * a project has imports that cannot be resolved. The file is checked only if an enum looks wrong.
 */
export function checkDeclarations(
  program: ts.Program,
  enums: readonly SourceEnum[],
  reporter: Reporter,
): void {
  for (const subject of enums.filter(looksWrong)) {
    const isInside = ({ start = -1 }: ts.Diagnostic): boolean =>
      subject.declarations.some((part) => part.getStart() <= start && start < part.end);
    program
      .getSemanticDiagnostics(subject.file)
      .filter(isInside)
      .forEach((error) => reporter.reportCompilerError(error));
  }
}

function looksWrong({ declarations, declared, byName, symbol }: SourceEnum): boolean {
  const nodes = declarations.flatMap(({ members }) => members);
  return (
    declarations.length > 1 ||
    byName.size < nodes.length ||
    declared.some(({ name }) => String(Number(name)) === name) ||
    // A reference to a later member evaluates to 0.
    declared.some(({ node }) => node.initializer && refersAhead(node.initializer, node, symbol)) ||
    nodes.some(({ name }) => ts.isComputedPropertyName(name) || ts.isPrivateIdentifier(name))
  );
}

function refersAhead(node: ts.Node, member: ts.EnumMember, owner: ts.Symbol): boolean {
  if (!ts.isIdentifier(node))
    return !!node.forEachChild((each) => refersAhead(each, member, owner));
  const named = owner.exports?.get(node.escapedText)?.valueDeclaration;
  return named !== undefined && named.pos >= member.pos;
}
