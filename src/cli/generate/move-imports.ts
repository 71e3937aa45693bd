import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import ts from "typescript";

/** Makes the relative imports of code written at `from` reach the same files from `to`. */
export function moveImports(code: string, from: string, to: string): string {
  const oldFolder = dirname(resolve(from));
  const newFolder = dirname(resolve(to));
  if (oldFolder === newFolder || !/["'`]\./.test(code)) return code;

  const file = ts.createSourceFile(to, code, ts.ScriptTarget.Latest);
  let moved = "";
  let copied = 0;
  for (const specifier of relativeSpecifiers(file)) {
    const path = relative(newFolder, resolve(oldFolder, specifier.text)).split(sep).join("/");
    const prefix = /^\.\.(\/|$)/.test(path) || isAbsolute(path) ? "" : "./";
    moved += code.slice(copied, specifier.getStart(file)) + JSON.stringify(prefix + path);
    copied = specifier.end;
  }
  return moved + code.slice(copied);
}

function relativeSpecifiers(file: ts.SourceFile): ts.StringLiteralLike[] {
  const found: ts.StringLiteralLike[] = [];
  const pending: ts.Node[] = [file];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const specifier = specifierOf(node);
    if (specifier && ts.isStringLiteralLike(specifier) && /^\.\.?(\/|$)/.test(specifier.text)) {
      found.push(specifier);
    }
    node.forEachChild((child) => void pending.push(child));
  }
  return found.sort((a, b) => a.pos - b.pos);
}

function specifierOf(node: ts.Node): ts.Node | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isExternalModuleReference(node)) return node.expression;
  if (ts.isModuleDeclaration(node)) return node.name;
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) {
    return node.argument.literal;
  }
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) {
    return node.arguments[0];
  }
  return undefined;
}
