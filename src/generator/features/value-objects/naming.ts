/** Chooses the names around a value object's class, and whether it is exported. */
import ts from "typescript";
import type { Definition } from "../../2-read/definition.ts";
import type { Naming } from "../../base/model/model.ts";
import { freeName } from "../../base/model/naming.ts";
import { isExported } from "../../base/syntax/nodes.ts";
import type { Declaration } from "./read/declarations.ts";
import { topLevelOf } from "./uses/reach.ts";

export interface ValueNaming extends Naming {
  /** The name under which other modules import the class, if they can. */
  readonly exportName: string | undefined;
}

export function valueNamingOf(declaration: Declaration, { references }: Definition): ValueNaming {
  const file = declaration.getSourceFile();
  const name = declaration.name.text;
  const uses = references.to(declaration.name);
  const listed = uses.map(({ parent }) => parent).filter(ts.isExportSpecifier);
  const exportsSomething = file.statements.some(
    (each) => isExported(each) || ts.isExportAssignment(each) || listsExports(each),
  );
  // Callers of an exported function that takes an instance must be able to make one.
  const isNeeded = !exportsSomething || uses.some((use) => isExported(topLevelOf(use)));
  const hasKeyword = isExported(declaration) || (listed.length === 0 && isNeeded);
  const specifier = listed.find((each) => !ts.isTypeOnlyExportDeclaration(each));
  return {
    exportName: hasKeyword ? name : specifier?.name.text,
    exported: hasKeyword ? "export " : "",
    exportedBeside: hasKeyword || listed.length > 0 ? "export " : "",
    typeParameter: "",
    beside: (suffix) => freeName(name + suffix, (each) => references.isTaken(each, file)),
    static: (wanted) => wanted,
    global: (wanted) => (references.isDeclared(wanted, file) ? `globalThis.${wanted}` : wanted),
  };
}

function listsExports(statement: ts.Statement): boolean {
  if (!ts.isExportDeclaration(statement)) return false;
  const { exportClause } = statement;
  return !exportClause || !ts.isNamedExports(exportClause) || exportClause.elements.length > 0;
}
