/** Tells how an enum can be reached from outside its module. */
import ts from "typescript";
import { isExported, siblingsOf } from "../base/syntax/nodes.ts";
import type { EnumTypes } from "./enum-types.ts";
import type { SourceEnum } from "./enums.ts";
import type { Exports } from "./naming.ts";

export interface Exported extends Exports {
  readonly path: readonly string[] | undefined;
}

/** CommonJS output needs these at the top of a module that exports anything. */
const MODULE_NAMES = /^(Object|exports|require|module)$/;

/** With `exportsAll`, a file that exports nothing gets its enums exported. */
export function exportsOf(subject: SourceEnum, types: EnumTypes, exportsAll: boolean): Exported {
  const [first] = subject.declarations;
  const path = pathTo(subject.symbol, first, types);
  const isTopLevel = ts.isSourceFile(first.parent);
  if (path || subject.isExported || !isTopLevel) {
    return { declaration: subject.isExported, reachable: subject.isExported || !!path, path };
  }
  const exports = exportsOfModule(subject.file, types);
  // What was exported beside the enum may have become its fields and methods.
  const isUsedByExport = siblingsOf(first).some(
    (each) => isExported(each) && mentions(each, subject.name),
  );
  const isAdded =
    exportsAll &&
    !siblingsOf(first).some(hidesModuleName) &&
    (exports.length === 0 || isUsedByExport);
  return { declaration: isAdded, reachable: isAdded, path: isAdded ? [subject.name] : undefined };
}

function hidesModuleName(statement: ts.Statement): boolean {
  return ts.isEnumDeclaration(statement) && MODULE_NAMES.test(statement.name.text);
}

function mentions(node: ts.Node, name: string): boolean {
  if (ts.isBlock(node)) return false;
  return ts.isIdentifier(node)
    ? node.text === name
    : !!node.forEachChild((each) => mentions(each, name));
}

function pathTo(symbol: ts.Symbol, declaration: ts.Node, types: EnumTypes): string[] | undefined {
  const { parent } = declaration;
  const owner = ts.isModuleBlock(parent) ? parent.parent : parent;
  if (!ts.isSourceFile(owner) && !ts.isModuleDeclaration(owner)) return undefined;
  const { checker } = types;
  const exported = exportsOfModule(owner, types).find(
    (each) =>
      (each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each) === symbol,
  );
  const isTypeOnly = exported?.declarations?.some(ts.isTypeOnlyExportDeclaration);
  if (!exported || isTypeOnly) return undefined;
  if (ts.isSourceFile(owner)) return [exported.name];
  const outer = pathTo(checker.getSymbolAtLocation(owner.name)!, owner, types);
  return outer && [...outer, exported.name];
}

function exportsOfModule(
  owner: ts.SourceFile | ts.ModuleDeclaration,
  { checker }: EnumTypes,
): ts.Symbol[] {
  const symbol = checker.getSymbolAtLocation(ts.isSourceFile(owner) ? owner : owner.name);
  return symbol ? checker.getExportsOfModule(symbol) : [];
}
