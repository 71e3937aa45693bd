/** Finds and writes the texts by which modules name each other. */
import ts from "typescript";
import { walk } from "../base/syntax/nodes.ts";

const known = new WeakMap<ts.SourceFile, ts.StringLiteralLike[]>();

export function specifiersIn(file: ts.SourceFile): readonly ts.StringLiteralLike[] {
  if (known.has(file)) return known.get(file)!;
  const found: ts.StringLiteralLike[] = [];
  walk(file, (node) => {
    const specifier = specifierOf(node);
    if (specifier && ts.isStringLiteralLike(specifier)) found.push(specifier);
  });
  known.set(file, found);
  return found;
}

/** For a file that is not parsed, such as a component. It may find too many. */
export function specifiersInText(text: string): string[] {
  const pattern = /\b(?:from|import|require|mock|requireActual)\s*\(?\s*["'`]([^"'`\n]+)["'`]/g;
  return Array.from(text.matchAll(pattern), (match) => match[1]!);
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

/** The relative way from a folder to a path. Both are absolute, with forward slashes. */
export function wayTo(path: string, folder: string): string {
  const [from, to] = [folder.replace(/\/$/, "").split("/"), path.split("/")];
  const differing = from.findIndex((part, index) => part !== to[index]);
  // Two drives have no way between them.
  if (differing === 0) return path;
  const depth = differing < 0 ? from.length : differing;
  return ("../".repeat(from.length - depth) || "./") + to.slice(depth).join("/");
}

/**
 * A relative specifier for a file. It ends as the relative imports of the first `examples` that has
 * any do, or else as `fallback` says.
 */
export function specifierFor(
  target: string,
  importer: string,
  examples: readonly ts.SourceFile[],
  fallback: "" | ".js" | ".ts",
): string {
  const sample = examples
    .flatMap(specifiersIn)
    .find(({ text }) => /^\.\.?\/(.*\/)?([^./]+|[^/]+\.[cm]?[jt]sx?)$/.test(text))?.text;
  const habit = sample ? (/\.[cm]?([jt]s)x?$/.exec(sample)?.[1] ?? "") : fallback.slice(1);
  return wayTo(target, importer.slice(0, importer.lastIndexOf("/"))).replace(
    /(\.d)?\.([cm]?)tsx?$/,
    (written, declaration: string | undefined, format: string) =>
      habit === "ts" && !declaration ? written : habit || format ? `.${format}js` : "",
  );
}
