/** Compiles a file from a project so that it loads in the sandbox, without the rest of the project. */
import ts from "typescript";
import type { TextEdit } from "../../base/model/result.ts";
import { applyEdits } from "../../base/syntax/apply-edits.ts";
import { contains, isCallOf, spanOf, walk } from "../../base/syntax/nodes.ts";
import type { StandInScheme } from "./probe.ts";

export const STAND_IN: StandInScheme = "stand-in:";

/** What Node or a bundler gives a file without an import. */
export const HOST_NAMES: ReadonlySet<string> = new Set(
  "process Buffer global __dirname __filename React".split(" "),
);

const LEGACY_DECORATOR_TYPE = /\b(PropertyDescriptor|(Class|Method|Property|Parameter)Decorator)\b/;

export interface Source {
  readonly text: string;
  readonly languageVariant: ts.LanguageVariant;
}

/** CommonJS in which each module that `isMissing` is a stand-in, and each other is required by its `keyOf`. */
export function runnable(
  { text, languageVariant }: Source,
  isMissing: (specifier: string) => boolean,
  options: ts.CompilerOptions,
  keyOf: (specifier: string) => string = (specifier) => specifier,
): ts.TranspileOutput {
  const fileName = languageVariant === ts.LanguageVariant.JSX ? "module.tsx" : "module.ts";
  const file = ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest, true);
  const imported = importedNames(file, isMissing);
  const isAbsent = (node: ts.Node): boolean =>
    ts.isDecorator(node) &&
    imported.has(node.expression.getFirstToken()?.getText() ?? node.expression.getText());
  const hasLegacyDecorators =
    LEGACY_DECORATOR_TYPE.test(text) ||
    contains(
      file,
      (node) => isAbsent(node) || (ts.isDecorator(node) && ts.isParameter(node.parent)),
    );

  // No edit adds or removes a line, so errors still name the lines as written.
  const edits = hostNamesFor(file);
  walk(file, (node) => {
    if (isAbsent(node)) {
      // What a stand-in returns would take the place of the class or the method.
      edits.push({ ...spanOf(node), text: node.getText().replace(/.+/g, " ") });
      return false;
    }
    if (isSpecifier(node)) {
      const key = isMissing(node.text) ? STAND_IN + node.text : keyOf(node.text);
      if (key !== node.text) edits.push({ ...spanOf(node), text: JSON.stringify(key) });
    }
    if (isImportMeta(node)) edits.push({ ...spanOf(node), text: hostValue("import.meta") });
    return true;
  });
  return ts.transpileModule(applyEdits(text, edits), {
    fileName,
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.CommonJS,
      experimentalDecorators: hasLegacyDecorators,
      ...options,
    },
  });
}

/** What compiled code requires. An import of types only has left no trace in it. */
export function requiredBy(code: string): string[] {
  return Array.from(code.matchAll(/\brequire\(["']([^"'\n]+)["']\)/g), (match) => match[1]!);
}

/** Whether a node names a module to load. */
export function isSpecifier(node: ts.Node): node is ts.StringLiteralLike {
  if (!ts.isStringLiteralLike(node)) return false;
  const { parent } = node;
  if (ts.isCallExpression(parent)) {
    const loads =
      parent.expression.kind === ts.SyntaxKind.ImportKeyword || isCallOf(parent, "require");
    return loads && parent.arguments[0] === node;
  }
  return (
    ts.isImportDeclaration(parent) ||
    ts.isExportDeclaration(parent) ||
    ts.isExternalModuleReference(parent)
  );
}

export function isImportMeta(node: ts.Node): boolean {
  return ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword;
}

function importedNames(
  file: ts.SourceFile,
  isMissing: (specifier: string) => boolean,
): Set<string> {
  const names = new Set<string>();
  for (const { importClause, moduleSpecifier } of file.statements.filter(ts.isImportDeclaration)) {
    if (!importClause || !isSpecifier(moduleSpecifier) || !isMissing(moduleSpecifier.text))
      continue;
    const bindings = importClause.namedBindings;
    const others = !bindings ? [] : ts.isNamedImports(bindings) ? bindings.elements : [bindings];
    for (const { name } of [importClause, ...others]) if (name) names.add(name.text);
  }
  return names;
}

/** Declares, on the first line, the host's names that the file mentions and does not define. */
function hostNamesFor(file: ts.SourceFile): TextEdit[] {
  const wanted = new Set<string>();
  const defined = new Set<string>();
  walk(file, (node) => {
    if (!ts.isIdentifier(node) || !HOST_NAMES.has(node.text)) return;
    (definesAtTop(node) ? defined : wanted).add(node.text);
  });
  const constants = [...wanted]
    .filter((name) => !defined.has(name))
    .map((name) => `const ${name} = ${hostValue(name)};`);
  if (constants.length === 0) return [];
  return [{ start: 0, end: ts.getShebang(file.text)?.length ?? 0, text: constants.join("") }];
}

function definesAtTop(name: ts.Identifier): boolean {
  const declaration = name.parent as ts.NamedDeclaration;
  const isUse =
    ts.isPropertyAccessExpression(declaration) ||
    ts.isObjectLiteralElement(declaration) ||
    ts.isClassElement(declaration) ||
    ts.isTypeElement(declaration) ||
    ts.isEnumMember(declaration);
  return (
    declaration.name === name &&
    !isUse &&
    !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Ambient) &&
    !ts.findAncestor(declaration.parent, ts.isFunctionLike)
  );
}

function hostValue(name: string): string {
  return `require(${JSON.stringify(STAND_IN)})[${JSON.stringify(name)}]`;
}
