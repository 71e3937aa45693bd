import ts from "typescript";
import { isReference, walk } from "../base/syntax/nodes.ts";
import { isAnything, type EnumTypes } from "./enum-types.ts";

type Symbols = Pick<ReadonlySet<ts.Symbol>, "has">;

/** Finds the uses of a declaration, and tells which names the code has taken. */
export class References {
  readonly #types: EnumTypes;
  readonly #usedElsewhere: Symbols;
  readonly #byText = new Map<string, ts.Identifier[]>();
  readonly #byFile = new Map<string, Map<ts.SourceFile, ts.Identifier[]>>();
  readonly #quoted = new Set<string>();
  /** The names that `import x from` and `import x =` give, which may be anything. */
  readonly #aliases: ts.Identifier[] = [];

  constructor(
    files: readonly ts.SourceFile[],
    types: EnumTypes,
    usedElsewhere: Symbols = new Set(),
  ) {
    this.#usedElsewhere = usedElsewhere;
    this.#types = types;
    for (const file of files) {
      walk(file, (node) => {
        if (ts.isStringLiteralLike(node) && ts.isCallExpression(node.parent))
          this.#quoted.add(node.text);
        if (!ts.isIdentifier(node)) return;
        const isAlias = ts.isImportClause(node.parent) || ts.isImportEqualsDeclaration(node.parent);
        if (isAlias) this.#aliases.push(node);
        const same = this.#byText.get(node.text);
        if (same) same.push(node);
        else this.#byText.set(node.text, [node]);
      });
    }
  }

  /** The expressions that refer to a declaration: `name`, or all of `ns.name`. */
  to(declared: ts.Identifier, within?: ts.Node): ts.Node[] {
    const symbol = this.#types.symbolAt(declared);
    const names = new Set([declared.text]);
    // The name itself stands for the uses that cannot be seen.
    const uses: ts.Node[] = symbol && this.#usedElsewhere.has(symbol) ? [declared] : [];
    const candidates = (name: string): ts.Identifier[] =>
      within ? identifiersIn(within, name) : (this.#byText.get(name) ?? []);
    for (const name of names) {
      for (const node of candidates(name)) {
        if (node === declared || this.#types.symbolAt(node) !== symbol) continue;
        const { parent } = node;
        if (ts.isImportOrExportSpecifier(parent)) names.add(parent.name.text);
        const isHandedOn =
          ts.isExportAssignment(parent) ||
          names.has("default") ||
          !!ts.findAncestor(parent, ts.isImportEqualsDeclaration);
        for (const alias of isHandedOn ? this.#aliases : [])
          if (this.#types.symbolAt(alias) === symbol) names.add(alias.text);
        if (ts.isImportSpecifier(parent) || ts.isImportClause(parent)) continue;
        uses.push(ts.isPropertyAccessExpression(parent) && parent.name === node ? parent : node);
      }
    }
    return uses;
  }

  /** Whether a name is passed as text somewhere, as it is to a test's spy. */
  isQuoted(name: string): boolean {
    return this.#quoted.has(name);
  }

  /** Whether the code calls a method of this name on a value of type `any`, or takes it off one. */
  isCalledUntyped(name: string): boolean {
    return (this.#byText.get(name) ?? []).some((node) => {
      const { parent } = node;
      const isRead = ts.isPropertyAccessExpression(parent) && parent.name === node;
      const isUsed = isRead && !isOnlyProbed(parent);
      const owner = isUsed ? parent.expression : ts.isBindingElement(parent) && parent.parent;
      return owner && isAnything(this.#types.typeAt(owner));
    });
  }

  /** Whether a file declares or refers to something of this name. Property names do not count. */
  isTaken(name: string, file: ts.SourceFile): boolean {
    return this.#in(name, file).some((node) => isReference(node) || isBinding(node));
  }

  isDeclared(name: string, file: ts.SourceFile): boolean {
    return this.bindingsOf(name, file) > 0;
  }

  bindingsOf(name: string, file: ts.SourceFile): number {
    return this.#in(name, file).filter(isBinding).length;
  }

  #in(name: string, file: ts.SourceFile): readonly ts.Identifier[] {
    if (!this.#byFile.has(name)) {
      const files = new Map<ts.SourceFile, ts.Identifier[]>();
      for (const node of this.#byText.get(name) ?? []) {
        const own = node.getSourceFile();
        if (!files.get(own)?.push(node)) files.set(own, [node]);
      }
      this.#byFile.set(name, files);
    }
    return this.#byFile.get(name)!.get(file) ?? [];
  }
}

/** `typeof x.run` and `isFunction(x.run)` ask whether there is a method. */
function isOnlyProbed(node: ts.Node): boolean {
  const { parent } = node;
  const isAsked = ts.isCallExpression(parent) && /^is[A-Z]\w*$/.test(parent.expression.getText());
  return isAsked || ts.isTypeOfExpression(parent);
}

function identifiersIn(root: ts.Node, name: string): ts.Identifier[] {
  const found: ts.Identifier[] = [];
  walk(root, (node) => void (ts.isIdentifier(node) && node.text === name && found.push(node)));
  return found;
}

function isBinding(node: ts.Identifier): boolean {
  const { parent } = node;
  const isProperty =
    ts.isPropertyAccessExpression(parent) ||
    ts.isQualifiedName(parent) ||
    ts.isEnumMember(parent) ||
    ts.isObjectLiteralElement(parent) ||
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent);
  return !isProperty && (parent as ts.NamedDeclaration).name === node;
}
