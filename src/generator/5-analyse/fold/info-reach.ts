/** Tells which uses of a table or helper can be handed to the class beside the values. */
import ts from "typescript";
import { moduleAt, reachedFrom } from "../../1-load/import-graph.ts";
import type { SourceEnum } from "../../2-read/enums.ts";
import { nameUsesIn } from "../../base/syntax/name-uses.ts";
import { isExported, isInside } from "../../base/syntax/nodes.ts";
import type { Site } from "../site/site.ts";

/** Whether other files can name what a statement declares. */
export function isShared(statement: ts.Statement): boolean {
  const { parent } = statement;
  return isExported(statement) || (ts.isSourceFile(parent) && !ts.isExternalModule(parent));
}

/** The module from which a use would get the class: the one that it has the old name from. */
export function sourceOfInfo(
  use: ts.Node,
  declared: ts.Identifier,
  subject: SourceEnum,
  site: Site,
): ts.SourceFile | undefined {
  const { project, references, outsiders } = site.definition;
  const file = use.getSourceFile();
  const isBare = ts.isIdentifier(use) && use !== declared;
  if (!isBare || site.choices.steps.get(subject)?.fold !== "uses") return undefined;
  const { parent } = subject.declarations[0];
  if (file === subject.file) return isInside(use, parent) ? file : undefined;

  const specifier = site.checker.getSymbolAtLocation(use)?.declarations?.find(ts.isImportSpecifier);
  // A test may put something else in the old name's place, which the class would pass by.
  const mayBeMocked =
    references.isQuoted(declared.text) || outsiders.symbols.has(site.types.symbolAt(declared)!);
  if (mayBeMocked || project.packageOf(file.fileName) !== project.packageOf(subject.file.fileName))
    return undefined;
  return (
    (specifier && moduleWithInfo(specifier, subject, site)) ?? importOfEnum(file, subject, site)
  );
}

/** The module from which a file loads the enum, if that has the class too. */
export function importOfEnum(
  file: ts.SourceFile,
  subject: SourceEnum,
  site: Site,
): ts.SourceFile | undefined {
  const specifier = site.checker
    .resolveName(subject.name, file, ts.SymbolFlags.Value, false)
    ?.declarations?.find(ts.isImportSpecifier);
  const isLoaded =
    specifier &&
    site.types.symbolAt(specifier.name) === subject.symbol &&
    nameUsesIn(file).get(subject.name) === "value";
  return isLoaded ? moduleWithInfo(specifier, subject, site) : undefined;
}

function moduleWithInfo(
  specifier: ts.ImportSpecifier,
  subject: SourceEnum,
  site: Site,
): ts.SourceFile | undefined {
  const naming = site.definition.namingOf(subject);
  const from = moduleAt(specifier.parent.parent.parent.moduleSpecifier, site.checker);
  const isReached =
    from &&
    naming.exportedBeside !== "" &&
    ts.isSourceFile(subject.declarations[0].parent) &&
    !site.definition.references.isTaken(naming.beside("Info"), specifier.getSourceFile()) &&
    reachedFrom([from], (each) => wholeExportsOf(each, site)).has(subject.file);
  return isReached ? from : undefined;
}

/** The modules that a file hands on with `export *`. */
function wholeExportsOf(file: ts.SourceFile, { checker }: Site): ts.SourceFile[] {
  return file.statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause, isTypeOnly, moduleSpecifier }) =>
      exportClause || isTypeOnly ? [] : (moduleAt(moduleSpecifier!, checker) ?? []),
    );
}
