import ts from "typescript";
import type { Span } from "../../generator/base/model/result.ts";
import { spanOf } from "../../generator/base/syntax/nodes.ts";

/** The code under examination. Offsets in any of its files are offsets into its whole text. */
export interface Subject {
  readonly program: ts.Program;
  /** The module that has all the exports. */
  readonly file: ts.SourceFile;
  /** What the learner wrote: that module, or the files whose exports it hands on. */
  readonly files: readonly ts.SourceFile[];
}

export function exportsOf({ program, file }: Subject): ts.Symbol[] {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(file);
  return module ? checker.getExportsOfModule(module) : [];
}

/** The declaration of an export. A value comes before a type of the same name. */
export function exported(subject: Subject, name: string): ts.Declaration | undefined {
  const symbol = exportsOf(subject).find((each) => each.name === name);
  return symbol && declarationOf(subject, symbol);
}

/** Where the module declares a symbol, if it does. */
function declarationOf({ program, files }: Subject, symbol: ts.Symbol): ts.Declaration | undefined {
  const isAlias = symbol.flags & ts.SymbolFlags.Alias;
  const target = isAlias ? program.getTypeChecker().getAliasedSymbol(symbol) : symbol;
  const declaration = target.valueDeclaration ?? target.declarations?.[0];
  return declaration && files.includes(declaration.getSourceFile()) ? declaration : undefined;
}

/** The module's declarations that the names under a node refer to, in order of position. */
export function referencesIn(subject: Subject, node: ts.Node): ts.Declaration[] {
  const checker = subject.program.getTypeChecker();
  return descendants(node)
    .filter(ts.isMemberName)
    .flatMap((name) => {
      const symbol = checker.getSymbolAtLocation(name);
      return (symbol && declarationOf(subject, symbol)) ?? [];
    });
}

/** A declaration, and the module's functions and constants that it uses, however indirectly. */
export function reachOf(subject: Subject, start: ts.Declaration): ts.Declaration[] {
  const reached = new Set([start]);
  for (const declaration of reached) {
    for (const used of referencesIn(subject, declaration)) {
      if (ts.isFunctionDeclaration(used) || ts.isVariableDeclaration(used)) reached.add(used);
    }
  }
  return [...reached];
}

export function errorsOf({ program, files }: Omit<Subject, "file">): ts.Diagnostic[] {
  return files
    .flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ])
    .filter(({ category }) => category === ts.DiagnosticCategory.Error)
    .sort((a, b) => (a.start ?? 0) - (b.start ?? 0));
}

export function textOf({ messageText }: ts.Diagnostic): string {
  return ts.flattenDiagnosticMessageText(messageText, "\n");
}

/** The node and everything under it, parents first. */
export function descendants(root: ts.Node): ts.Node[] {
  const nodes: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    nodes.push(node);
    ts.forEachChild(node, visit);
  };
  visit(root);
  return nodes;
}

export function contains(node: ts.Node, offset: number): boolean {
  return node.getStart() <= offset && offset < node.end;
}

export function nameOf({ name }: ts.NamedDeclaration): string | undefined {
  return name && (ts.isIdentifier(name) || ts.isStringLiteral(name)) ? name.text : undefined;
}

export function nameSpanOf(declaration: ts.Declaration): Span {
  return spanOf(ts.getNameOfDeclaration(declaration) ?? declaration);
}

export function errorSpanOf({ start = 0, length = 0 }: ts.Diagnostic): Span {
  return { start, end: start + length };
}
