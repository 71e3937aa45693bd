import ts from "typescript";
import type { EnumTypes } from "../../../2-read/enum-types.ts";
import { isReference, walk } from "../../../base/syntax/nodes.ts";

export function topLevelOf(node: ts.Node): ts.Node {
  return ts.findAncestor(node, ({ parent }) => !!parent && ts.isSourceFile(parent)) ?? node;
}

/** Tells which top-level statements may run when one of them does. */
export class Reach {
  readonly #types: EnumTypes;
  readonly #named = new Map<ts.Node, Set<ts.Node>>();

  constructor(types: EnumTypes) {
    this.#types = types;
  }

  /** The statements themselves are among them. */
  from(statements: readonly ts.Node[]): Set<ts.Node> {
    const found = new Set(statements);
    for (const each of found) for (const next of this.#namedBy(each)) found.add(next);
    return found;
  }

  #namedBy(statement: ts.Node): Set<ts.Node> {
    const known = this.#named.get(statement);
    if (known) return known;
    const named = new Set<ts.Node>();
    walk(statement, (node) => {
      if (!ts.isIdentifier(node) || !isReference(node) || ts.isPartOfTypeNode(node)) return;
      const declaration = this.#types.symbolAt(node)?.valueDeclaration;
      if (declaration?.getSourceFile() === statement.getSourceFile())
        named.add(topLevelOf(declaration));
    });
    this.#named.set(statement, named);
    return named;
  }
}
