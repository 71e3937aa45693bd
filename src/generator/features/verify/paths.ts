/** Tells how a declaration is reached from the top of its module. */
import ts from "typescript";
import { isExported } from "../../base/syntax/nodes.ts";
import type { Path } from "./probe.ts";

/** `undefined` for what a function or a namespace keeps to itself. */
export function pathTo(statement: ts.Node, name: string): Path | undefined {
  const { parent } = statement;
  if (ts.isSourceFile(parent)) return [name];
  const isDotted = ts.isModuleDeclaration(parent);
  const owner = isDotted ? parent : ts.isModuleBlock(parent) ? parent.parent : undefined;
  if (!owner || !(isDotted || isExported(statement))) return undefined;
  const outer = pathTo(owner, owner.name.text);
  return outer && [...outer, name];
}

/** The statements of a file and of the namespaces in it. */
export function statementsIn(node: ts.Node | undefined): ts.Statement[] {
  if (node && ts.isModuleDeclaration(node)) return statementsIn(node.body);
  if (!node || !(ts.isSourceFile(node) || ts.isModuleBlock(node))) return [];
  return node.statements.flatMap((each) =>
    ts.isModuleDeclaration(each) ? statementsIn(each) : [each],
  );
}
