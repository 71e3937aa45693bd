import ts from "typescript";

/** A relative specifier for a file, with an extension if the importer's own imports have one. */
export function specifierFor(target: ts.SourceFile, importer: ts.SourceFile): string {
  const [from, to] = [importer.fileName.split("/").slice(0, -1), target.fileName.split("/")];
  const shared = from.findIndex((part, index) => part !== to[index]);
  const depth = shared < 0 ? from.length : shared;
  const path = ("../".repeat(from.length - depth) || "./") + to.slice(depth).join("/");
  const written = [importer, target]
    .flatMap(({ statements }) => statements.filter(ts.isImportDeclaration))
    .map(({ moduleSpecifier }) => (moduleSpecifier as ts.StringLiteral).text)
    .filter((text) => text.startsWith("."));
  if (written.some((text) => /\.[cm]?tsx?$/.test(text))) return path;
  const needsExtension =
    /\.[cm]ts$/.test(path) ||
    written.some((text) => /\.[cm]?js$/.test(text)) ||
    (written.length === 0 && importer.impliedNodeFormat === ts.ModuleKind.ESNext);
  return path.replace(/\.([cm]?)tsx?$/, needsExtension ? ".$1js" : "");
}
