/** Tells how a declaration is reached from the top of its module. */
import ts from "typescript";
import { isExported } from "../../base/syntax/nodes.ts";
import type { Path } from "./probe.ts";

/** A name at the top of a file. */
export interface Home {
  readonly file: string;
  readonly name: string;
}

/** Gives out the paths of a plan. A name that another file has taken gets its file's in front. */
export class Scope {
  readonly homes: Map<string, Home> = new Map();
  readonly #shown: (path: string) => string;

  constructor(shown: (path: string) => string) {
    this.#shown = shown;
  }

  /** `undefined` for what a function or a namespace keeps to itself. */
  pathTo(statement: ts.Node, ownName: string): Path | undefined {
    const path = pathTo(statement, ownName);
    if (!path) return undefined;
    const [name, ...rest] = path;
    const file = statement.getSourceFile().fileName;
    const isFree = (this.homes.get(name)?.file ?? file) === file;
    const key = isFree ? name : `${this.#shown(file)}:${name}`;
    this.homes.set(key, { file, name });
    return [key, ...rest];
  }
}

function pathTo(statement: ts.Node, name: string): Path | undefined {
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
