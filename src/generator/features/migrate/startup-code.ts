import ts from "typescript";
import { loadedBy } from "../../1-load/import-graph.ts";
import type { Definition } from "../../2-read/definition.ts";

/**
 * Whether an import makes a module run statements, which would be lost with it. An enum's own file
 * does not count, since it has run by the time that anyone holds a member.
 */
export function runsStartupCode(node: ts.ImportDeclaration, definition: Definition): boolean {
  const { program, enums } = definition;
  const homes = new Set(enums.map(({ file }) => file.fileName));
  const target = program.getTypeChecker().getSymbolAtLocation(node.moduleSpecifier);
  const reached = new Set(target?.declarations?.filter(ts.isSourceFile));
  for (const file of reached) {
    if (homes.has(file.fileName)) continue;
    if (file.statements.some(hasEffect)) return true;
    for (const path of loadedBy(file, program).keys()) reached.add(program.getSourceFile(path)!);
  }
  return false;
}

function hasEffect(statement: ts.Statement): boolean {
  if (ts.isImportDeclaration(statement)) return !statement.importClause;
  if (ts.isExpressionStatement(statement)) return !ts.isStringLiteral(statement.expression);
  if (ts.isClassDeclaration(statement)) return ts.getDecorators(statement) !== undefined;
  return !ts.isDeclarationStatement(statement) && !ts.isVariableStatement(statement);
}
