/** What the owner of a project should know of a migration as a whole. */
import ts from "typescript";
import type { SourceEnum } from "../../2-read/enums.ts";
import { hasModifier } from "../../base/syntax/nodes.ts";
import { remarkAt, type Remark } from "./report.ts";

export function notesOn(
  program: ts.Program,
  files: readonly ts.SourceFile[],
  converted: readonly SourceEnum[],
): Remark[] {
  return [...missingModules(program, files), ...lostInlining(program, converted)];
}

function missingModules(program: ts.Program, files: readonly ts.SourceFile[]): Remark[] {
  const checker = program.getTypeChecker();
  const missing = files
    .flatMap(({ statements }) => statements.filter(ts.isImportDeclaration))
    .filter((each) => each.importClause && !checker.getSymbolAtLocation(each.moduleSpecifier))
    .map(({ moduleSpecifier }) => moduleSpecifier);
  const [first] = missing;
  if (!first) return [];
  const others = new Set(missing.map((each) => each.getText())).size - 1;
  const which = first.getText() + (others > 0 ? ` and ${others} more` : "");
  const text = `no types were found for ${which}. Untyped code keeps enums plain, so install the project's packages first`;
  return [remarkAt(first, text)];
}

function lostInlining(program: ts.Program, converted: readonly SourceEnum[]): Remark[] {
  const { isolatedModules, verbatimModuleSyntax } = program.getCompilerOptions();
  const inlined = converted
    .map(({ declarations }) => declarations[0])
    .filter((each) => hasModifier(each, ts.SyntaxKind.ConstKeyword));
  const [first] = inlined;
  if (!first || isolatedModules || verbatimModuleSyntax) return [];
  const which = first.name.text + (inlined.length > 1 ? ` and ${inlined.length - 1} more` : "");
  const text = `the values of the \`const enum\` ${which} are no longer inlined, which slows a hot loop. To keep one, name the others with --enum`;
  return [remarkAt(first.name, text)];
}
