/** The two homes of a collection: the end of its definition, or a module of its own. */
import ts from "typescript";
import { lines, list, type Code } from "../../base/model/code.ts";
import { key, literal } from "../../base/model/literals.ts";
import { freeName } from "../../base/model/naming.ts";
import type { Scope } from "./model.ts";
import { exportsNothing, exportsOf, targetOf, type Reading } from "./read-members.ts";
import type { Surroundings } from "./search.ts";

const MEANING = ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Alias;

export function isDeclaredIn({ checker, file }: Reading, name: string): boolean {
  const symbol = checker.resolveName(name, file, MEANING, true);
  return !!symbol?.declarations?.some((node) => node.getSourceFile() === file);
}

export function scopeOfFile(reading: Reading, collections: readonly string[]): Scope {
  const isTaken = (name: string): boolean =>
    collections.includes(name) || isDeclaredIn(reading, name);
  return {
    classOf: ({ node }) => node.name!.text,
    typeOf: (name) => name,
    global: (name) => (isTaken(name) ? `globalThis.${name}` : name),
    free: (name) => freeName(name, isTaken),
  };
}

interface Import {
  readonly exported: string;
  readonly local: string;
  isType: boolean;
}

export interface ModuleScope extends Scope {
  /** The imports of everything that was asked for so far. */
  imports(): Code;
}

export function scopeOfModule(
  { checker, file, reporter }: Reading,
  around: Surroundings,
  collections: readonly string[],
): ModuleScope {
  const taken = new Set(collections);
  const modules = new Map<string, Import[]>();
  const free = (name: string): string => freeName(name, (each) => taken.has(each));
  const add = (from: string, exported: string, wanted: string, isType: boolean): string => {
    const imports = modules.get(from) ?? [];
    let found = imports.find((each) => each.exported === exported);
    if (!found) {
      found = { exported, local: free(wanted), isType };
      taken.add(found.local);
      modules.set(from, [...imports, found]);
    }
    found.isType &&= isType;
    return found.local;
  };
  return {
    free,
    global: (name) => (taken.has(name) ? `globalThis.${name}` : name),
    classOf: ({ node, name, exportName, packageName, place }) => {
      if (node.getSourceFile() === file && exportsNothing(file, checker)) {
        const reason = "the generated module must import it, and it is not exported";
        reporter.report("unusable-subclass", place, { subclass: name, reason });
      }
      const wanted = exportName === "default" ? (node.name?.text ?? name) : exportName;
      return add(
        packageName ?? around.specifierOf(node.getSourceFile()),
        exportName,
        wanted,
        false,
      );
    },
    typeOf: (name, place) => {
      const symbol = checker.resolveName(name, file, MEANING, true);
      if (!symbol) return name;
      const imported = symbol.declarations?.[0] && importOf(symbol.declarations[0]);
      if (imported) return add(imported.from, imported.exported, name, true);
      const exported = exportsOf(file, checker).find((each) =>
        targetOf(each, checker).declarations?.some((node) => symbol.declarations?.includes(node)),
      );
      if (exported) return add(around.specifierOf(file), exported.name, name, true);
      const problem = `needs ${name} to be exported, since the generated module imports it.`;
      reporter.report("bad-tag", place, { tag: "collection", problem });
      return name;
    },
    imports: () => {
      const isRelative = ([from]: [string, unknown]): number => Number(from.startsWith("."));
      const sorted = [...modules].sort(
        (a, b) => isRelative(a) - isRelative(b) || (a[0] < b[0] ? -1 : 1),
      );
      return lines(...sorted.map(([from, imports]) => importLine(from, imports)));
    },
  };
}

function importOf(node: ts.Node): { from: string; exported: string } | undefined {
  const from = ts.findAncestor(node, ts.isImportDeclaration)?.moduleSpecifier;
  if (!from || !ts.isStringLiteral(from)) return undefined;
  const exported = ts.isImportSpecifier(node) ? (node.propertyName ?? node.name).text : "default";
  return { from: from.text, exported };
}

function importLine(from: string, imports: readonly Import[]): Code {
  const areTypes = imports.every(({ isType }) => isType);
  const items = imports.map(({ exported, local, isType }) => [
    isType && !areTypes && "type ",
    exported === local ? local : `${key(exported)} as ${local}`,
  ]);
  const isDefault = imports.length === 1 && imports[0]!.exported === "default";
  const names = isDefault ? imports[0]!.local : list("{", items, "}");
  return ["import ", areTypes && "type ", names, ` from ${literal(from)};`];
}
