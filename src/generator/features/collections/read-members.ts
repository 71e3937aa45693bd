/** Finds the subclasses of a collection's base class. */
import ts from "typescript";
import { tagOf } from "../../2-read/notes.ts";
import type { Reporter } from "../../base/diagnostics/reporter.ts";
import { isIdentifier } from "../../base/model/literals.ts";
import type { Span } from "../../base/model/result.ts";
import { hasModifier, spanOf } from "../../base/syntax/nodes.ts";
import type { Declared, Subclass } from "./model.ts";
import { tagsOn } from "./read-tags.ts";
import type { Surroundings } from "./search.ts";

export interface Reading {
  readonly checker: ts.TypeChecker;
  readonly file: ts.SourceFile;
  /** `undefined` where there is nothing but the definition, as in the playground. */
  readonly around: Surroundings | undefined;
  readonly reporter: Reporter;
}

interface Candidate {
  readonly node: ts.ClassDeclaration;
  readonly exportName: string;
  readonly packageName?: string;
}

/** Those of the definition first, then of the project, then of each package. */
export function readSubclasses(
  declared: Declared,
  base: ts.ClassDeclaration,
  reading: Reading,
): Subclass[] {
  const { checker, file, around, reporter } = reading;
  const isConcrete = ({ node }: Pick<Candidate, "node">): boolean =>
    !hasModifier(node, ts.SyntaxKind.AbstractKeyword) &&
    node !== base &&
    descendsFrom(instanceTypeOf(node, checker), base, checker);
  const ownOf = (module: ts.SourceFile): Candidate[] =>
    exportedClassesOf(module, checker)
      .filter(({ node }) => node.getSourceFile() === module)
      .sort((a, b) => a.node.pos - b.node.pos);

  const classes = file.statements.filter(ts.isClassDeclaration);
  const local = exportsNothing(file, checker)
    ? classes.map((node) => ({ node, exportName: node.name?.text ?? "default" }))
    : ownOf(file);
  for (const node of classes) {
    const isHidden = !local.some((each) => each.node === node) && isConcrete({ node });
    if (!isHidden || !node.name || tagOf({ tags: tagsOn(node, "subclass") }, "keep")) continue;
    const edit = { start: node.getStart(), end: node.getStart(), text: "export " };
    const facts = { subclass: node.name.text, collection: declared.name };
    reporter.report("hidden-subclass", node.name, facts, [{ title: "Export it", edits: [edit] }]);
  }

  const candidates = [...local, ...(around?.projectFiles ?? []).flatMap(ownOf)].filter(isConcrete);
  for (const [name, tag] of declared.packages) {
    const found = around?.packages.find((each) => each.name === name);
    if (!found) continue;
    const offered = "entry" in found ? exportedClassesOf(found.entry, checker) : [];
    const members = offered.filter(isConcrete);
    candidates.push(...members.map((each) => ({ ...each, packageName: name })));
    if ("problem" in found) reporter.report("search-failed", tag, found);
    else if (members.length === 0)
      reporter.report("no-subclass", tag, { where: name, base: base.name?.text ?? "the base" });
  }

  const seen = new Set<ts.Node>();
  return candidates
    .filter(({ node }) => !seen.has(node) && seen.add(node))
    .flatMap((candidate) => subclassOf(candidate, declared, reading) ?? []);
}

function subclassOf(
  { node, exportName, packageName }: Candidate,
  declared: Declared,
  { checker, file, around, reporter }: Reading,
): Subclass | undefined {
  const module = node.getSourceFile();
  const isLocal = module === file;
  const tags = tagsOn(node, "subclass", isLocal ? reporter : undefined);
  if (tagOf({ tags }, "keep")) return undefined;

  // A bundled package may have renamed the class inside; its export is what users know.
  const own = packageName && exportName !== "default" ? exportName : node.name?.text;
  const shown = own ?? "The default export";
  const label = isLocal ? shown : `${shown} (in ${packageName ?? around!.specifierOf(module)})`;
  const outside: Span = declared.packages.get(packageName ?? "") ?? declared.tag;
  const place = isLocal ? spanOf(node.name ?? node) : outside;
  const refuse = (reason: string): undefined =>
    void reporter.report("unusable-subclass", place, { subclass: label, reason });

  const name = tagOf({ tags }, "as")?.text ?? own;
  if (name === undefined || (isLocal && !node.name)) return refuse("it has no name");
  if (!isIdentifier(name)) return refuse(`@as takes an identifier, not "${name}"`);
  if (name === "prototype" || name in Object.prototype)
    return refuse(`every class has a property called ${name}`);
  if (node.typeParameters?.some((each) => !each.default))
    return refuse("it has a type parameter without a default");

  const symbol = instanceTypeOf(node, checker).symbol;
  const signatures = checker.getTypeOfSymbol(symbol).getConstructSignatures();
  const needsArguments = !signatures.some(({ declaration }) => isCallableBare(declaration));
  const isEmpty = !!tagOf({ tags }, "empty");
  return { node, name, exportName, packageName, isEmpty, needsArguments, place, label };
}

function isCallableBare(constructor: ts.Declaration | undefined): boolean {
  if (!constructor || !ts.isFunctionLike(constructor)) return true;
  const isHidden =
    ts.getCombinedModifierFlags(constructor) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  return (
    !isHidden &&
    constructor.parameters.every(
      (each) => each.questionToken ?? each.initializer ?? each.dotDotDotToken,
    )
  );
}

export function instanceTypeOf(node: ts.ClassDeclaration, checker: ts.TypeChecker): ts.Type {
  return checker.getTypeAtLocation(node);
}

export function classOfType(type: ts.Type): ts.ClassDeclaration | undefined {
  return type.getSymbol()?.declarations?.find(ts.isClassDeclaration);
}

/** A mixin gives an intersection, of which one part leads to the base. */
function descendsFrom(type: ts.Type, base: ts.ClassDeclaration, checker: ts.TypeChecker): boolean {
  if (type.isIntersection()) return type.types.some((each) => descendsFrom(each, base, checker));
  if (classOfType(type) === base) return true;
  const declared = type.getSymbol() && checker.getDeclaredTypeOfSymbol(type.symbol);
  return !!declared?.getBaseTypes()?.some((each) => descendsFrom(each, base, checker));
}

export function exportsOf(module: ts.SourceFile, checker: ts.TypeChecker): ts.Symbol[] {
  const symbol = checker.getSymbolAtLocation(module);
  return symbol ? checker.getExportsOfModule(symbol) : [];
}

export function exportsNothing(module: ts.SourceFile, checker: ts.TypeChecker): boolean {
  return exportsOf(module, checker).length === 0;
}

export function targetOf(symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** A class that is exported twice is listed under its name before `default`. */
function exportedClassesOf(module: ts.SourceFile, checker: ts.TypeChecker): Candidate[] {
  return exportsOf(module, checker)
    .filter(({ declarations }) => !declarations?.some(ts.isTypeOnlyExportDeclaration))
    .sort((a, b) => Number(a.name === "default") - Number(b.name === "default"))
    .flatMap((symbol) => {
      const node = targetOf(symbol, checker).declarations?.find(ts.isClassDeclaration);
      return node ? { node, exportName: symbol.name } : [];
    });
}
