import ts from "typescript";
import { loadedBy, moduleAt, reachedFrom } from "../1-load/import-graph.ts";
import type { Definition } from "../2-read/definition.ts";

/**
 * Whether an import makes a module run statements, which would be lost with it. An enum's own file
 * does not count, since it has run by the time that anyone holds a member.
 */
export function runsStartupCode(node: ts.ImportDeclaration, definition: Definition): boolean {
  const { program, enums } = definition;
  const homes = new Set(enums.map(({ file }) => file.fileName));
  const target = moduleAt(node.moduleSpecifier, program.getTypeChecker());
  const fileAt = (path: string): ts.SourceFile => program.getSourceFile(path)!;
  const reached = reachedFrom(target ? [target.fileName] : [], (path) =>
    homes.has(path) ? [] : loadedBy(fileAt(path), program).keys(),
  );
  return [...reached].some((path) => !homes.has(path) && fileAt(path).statements.some(hasEffect));
}

export function hasEffect(statement: ts.Statement): boolean {
  if (ts.isImportDeclaration(statement)) return !statement.importClause;
  if (ts.isExpressionStatement(statement)) return !ts.isStringLiteral(statement.expression);
  if (ts.isClassDeclaration(statement)) return ts.getDecorators(statement) !== undefined;
  return !ts.isDeclarationStatement(statement) && !ts.isVariableStatement(statement);
}
