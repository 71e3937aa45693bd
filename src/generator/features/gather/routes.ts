/** Finds how a file can import the helper: as the project does, without a cycle or new start-up code. */
import ts from "typescript";
import { isForeign, loadedBy, moduleAt, reachedFrom } from "../../1-load/import-graph.ts";
import { specifiersIn } from "../../1-load/specifiers.ts";
import type { Definition } from "../../2-read/definition.ts";
import { moduleOf } from "../../7-write/imports.ts";
import { hasEffect } from "../../7-write/startup-code.ts";
import { walk } from "../../base/syntax/nodes.ts";
import type { Route } from "./model.ts";

export class Routes {
  readonly #definition: Definition;
  readonly #loaded = new Map<string, Set<string>>();

  constructor(definition: Definition) {
    this.#definition = definition;
  }

  /** `neighbours` are the names beside the helper, which show the way to it. A reason if there is none. */
  to(home: ts.SourceFile, neighbours: readonly string[], file: ts.SourceFile): Route | string {
    const { project, ownFiles } = this.#definition;
    const isSamePackage = (other: ts.SourceFile): boolean =>
      project.packageOf(other.fileName) === project.packageOf(file.fileName);
    const isAlike = (other: ts.SourceFile): boolean =>
      isSamePackage(other) &&
      project.dialectOf(other.fileName) === project.dialectOf(file.fileName);
    const own = this.#waysOf(file, home, neighbours);
    const aliases = ownFiles
      .filter(isAlike)
      .flatMap((other) => this.#waysOf(other, home, neighbours))
      .filter(({ specifier }) => !specifier.startsWith("."));
    const count = (route: Route): number =>
      aliases.filter(({ specifier }) => specifier === route.specifier).length;
    const relative = { from: home, specifier: moduleOf(home, file, this.#definition), exports: [] };
    // A file that names its neighbours by relative paths keeps to them.
    const isRelative = specifiersIn(file).some(({ text }) => text.startsWith("../"));
    const borrowed = aliases.toSorted((a, b) => count(b) - count(a));
    const direct = isSamePackage(home) ? [relative] : [];
    const ways = [...own, ...(isRelative ? [...direct, ...borrowed] : [...borrowed, ...direct])];
    const problems = ways.map((way) => this.#problemOf(way, file));
    const route = ways[problems.indexOf(undefined)];
    if (!route) return problems[0] ?? "its package does not import the one that has the enum";
    this.#loadedBy(file.fileName).add(route.from.fileName);
    return route;
  }

  /** The imports of a file that lead to the helper, or can be made to. Those that bring a neighbour come first. */
  #waysOf(file: ts.SourceFile, home: ts.SourceFile, neighbours: readonly string[]): Route[] {
    const { checker } = this.#definition.types;
    const ways = file.statements
      .filter(ts.isImportDeclaration)
      .flatMap(({ importClause, moduleSpecifier }) => {
        const from = moduleAt(moduleSpecifier, checker);
        const bindings = importClause?.namedBindings;
        const names = bindings && ts.isNamedImports(bindings) ? bindings.elements : [];
        const bringsOne = names.some((each) =>
          neighbours.includes((each.propertyName ?? each.name).text),
        );
        const exports =
          from &&
          (bringsOne || from === home) &&
          this.#exportsOnTheWay(from, home, neighbours, new Set());
        return exports
          ? {
              bringsOne,
              route: { from, specifier: (moduleSpecifier as ts.StringLiteral).text, exports },
            }
          : [];
      });
    return ways.sort((a, b) => Number(b.bringsOne) - Number(a.bringsOne)).map(({ route }) => route);
  }

  #exportsOnTheWay(
    from: ts.SourceFile,
    home: ts.SourceFile,
    neighbours: readonly string[],
    seen: Set<ts.Node>,
  ): ts.ExportDeclaration[] | undefined {
    if (from === home) return [];
    const { types, project } = this.#definition;
    if (seen.has(from) || !project.owns(from.fileName)) return undefined;
    seen.add(from);
    for (const node of from.statements.filter(ts.isExportDeclaration)) {
      const list = node.exportClause;
      const isNamed =
        list &&
        ts.isNamedExports(list) &&
        list.elements.some((each) => neighbours.includes((each.propertyName ?? each.name).text));
      const next =
        node.moduleSpecifier && (isNamed || !list) && moduleAt(node.moduleSpecifier, types.checker);
      const rest = next && this.#exportsOnTheWay(next, home, neighbours, seen);
      if (rest) return isNamed || node.isTypeOnly ? [node, ...rest] : rest;
    }
    return undefined;
  }

  #problemOf({ from, exports }: Route, file: ts.SourceFile): string | undefined {
    const { program, project, types } = this.#definition;
    if (
      this.#loadedBy(file.fileName).has(from.fileName) &&
      exports.every((each) => !each.isTypeOnly)
    )
      return undefined;
    const starts = [
      from,
      ...exports.flatMap((each) => moduleAt(each.moduleSpecifier!, types.checker) ?? []),
    ];
    const next = (path: string): Set<string> => this.#loadedBy(path);
    const reached = reachedFrom(
      starts.map(({ fileName }) => fileName),
      next,
    );
    if (reached.has(file.fileName))
      return `importing the helper from ${project.shown(from.fileName)} would close a cycle`;
    const had = reachedFrom([file.fileName], next);
    const busy = [...reached].find((path) => {
      const other = program.getSourceFile(path)!;
      return !had.has(path) && (isForeign(other, program) || other.statements.some(runsCode));
    });
    const shown =
      busy &&
      project
        .shown(busy)
        .replace(/^.*node_modules\/(?:@types\/)?((?:@[^/]+\/)?[^/]+).*$/, "the package $1");
    return shown && `importing the helper would load ${shown}, which this file does not load now`;
  }

  #loadedBy(path: string): Set<string> {
    const { program } = this.#definition;
    if (!this.#loaded.has(path)) {
      const file = program.getSourceFile(path)!;
      this.#loaded.set(
        path,
        new Set(isForeign(file, program) ? [] : loadedBy(file, program).keys()),
      );
    }
    return this.#loaded.get(path)!;
  }
}

function runsCode(statement: ts.Statement): boolean {
  let calls = false;
  walk(statement, (node) => {
    calls ||=
      ts.isCallOrNewExpression(node) &&
      !/^(Object\.\w+|Symbol|Set|Map|RegExp)$/.test(node.expression.getText());
    return !ts.isFunctionLike(node) && !ts.isClassLike(node);
  });
  return calls || hasEffect(statement);
}
