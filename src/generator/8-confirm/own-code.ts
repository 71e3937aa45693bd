/**
 * Checking a generated class takes several times as long as making it, and a definition is generated
 * at every key. Under a definition's options the machinery always compiles, so it is passed over.
 */
import ts from "typescript";
import type { Rewritten } from "../7-write/write.ts";
import type { Mapping } from "../base/model/result.ts";
import { hasModifier } from "../base/syntax/nodes.ts";

/** What the editor uses to check the lines in view first. It is not in the compiler's declarations. */
type CheckNodes = (
  file: ts.SourceFile,
  token: undefined,
  nodes: readonly ts.Node[],
) => readonly ts.Diagnostic[];

/** The errors of a new text, less those of generated code that holds nothing of the user's. */
export function errorsInOwnCode(
  program: ts.Program,
  file: ts.SourceFile,
  { origins, traces }: Rewritten,
): ts.Diagnostic[] {
  const syntactic = program.getSyntacticDiagnostics(file);
  if (syntactic.length > 0) return [...syntactic];
  const isMachinery = new Uint8Array(file.text.length);
  const isCause = ({ source }: Mapping): boolean => source.start === source.end;
  for (const { output } of origins.filter(isCause)) isMachinery.fill(1, output.start, output.end);
  const own = [
    ...origins.filter((each) => !isCause(each)),
    ...traces.filter(({ reason }) => reason),
  ];
  for (const { output } of own) isMachinery.fill(0, output.start, output.end);

  const isGenerated = (node: ts.Node): boolean => isMachinery[node.end - 1] === 1;
  const nodes = file.statements
    .flatMap((each): readonly ts.Node[] =>
      ts.isClassDeclaration(each) && isGenerated(each) ? each.members : [each],
    )
    .filter(
      (node) => isMachinery.subarray(node.getStart(), node.end).includes(0) || listsMembers(node),
    );
  const check: CheckNodes = program.getSemanticDiagnostics;
  return nodes.length === 0
    ? []
    : check(file, undefined, nodes).filter(
        ({ category }) => category === ts.DiagnosticCategory.Error,
      );
}

/** The private parts of a class beside the values rest on the type of a declaration that may be the user's. */
function listsMembers(node: ts.Node): boolean {
  return (
    hasModifier(node, ts.SyntaxKind.PrivateKeyword) &&
    !ts.isConstructorDeclaration(node) &&
    !hasModifier(node, ts.SyntaxKind.DeclareKeyword)
  );
}
