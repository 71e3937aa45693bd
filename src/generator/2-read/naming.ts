/** Chooses the names that generated code uses, so that none collides with the user's. */
import ts from "typescript";
import type { Naming } from "../base/model/model.ts";
import { freeName, lowerFirst } from "../base/model/naming.ts";
import type { SourceEnum } from "./enums.ts";
import type { References } from "./references.ts";

export interface Exports {
  /** The enum's own declaration gets `export`. */
  readonly declaration: boolean;
  /** Other modules can reach the enum. */
  readonly reachable: boolean;
}

export function namingOf(subject: SourceEnum, exports: Exports, references: References): Naming {
  const { file, name } = subject;
  const isTaken = (each: string): boolean => references.isTaken(each, file);
  const statics = new Set([...subject.byName.keys(), ...namespaceNamesOf(subject)]);
  return {
    exported: exports.declaration ? "export " : "",
    exportedBeside: exports.reachable ? "export " : "",
    typeParameter: ["Name", "TName"].find((each) => !isTaken(each)) ?? freeName("Name", isTaken),
    beside: (suffix) => {
      const isValue = ["Rows", "ByText", "Singles"].includes(suffix);
      return freeName((isValue ? lowerFirst(name) : name) + suffix, isTaken);
    },
    static: (wanted) => freeName(wanted, (each) => statics.has(each)),
    global: (wanted) => (references.isDeclared(wanted, file) ? `globalThis.${wanted}` : wanted),
  };
}

/** What the namespaces that merge with an enum declare. */
export function namespaceNamesOf({ namespaces }: SourceEnum): string[] {
  const statements = namespaces.flatMap(({ body }) =>
    body && ts.isModuleBlock(body) ? body.statements : [],
  );
  return statements.flatMap((statement) => {
    const parts = ts.isVariableStatement(statement)
      ? statement.declarationList.declarations
      : [statement];
    return parts.flatMap(
      (part) => ts.getNameOfDeclaration(part as ts.Declaration)?.getText() ?? [],
    );
  });
}
