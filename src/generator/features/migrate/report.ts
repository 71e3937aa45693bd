/** What a migration decided, as plain data. */
import type ts from "typescript";

export type Outcome = "class" | "plain" | "unchanged";

export interface Remark {
  readonly file: string;
  /** From 1, in the text as it was before the migration. */
  readonly line: number;
  readonly text: string;
}

export interface EnumReport {
  readonly name: string;
  readonly file: string;
  readonly line: number;
  readonly result: Outcome;
  /** Why it is no class. */
  readonly reasons: readonly Remark[];
  /** Lines that will not work as before, since a class was asked for in spite of them. */
  readonly toMend: readonly Remark[];
  readonly warnings: readonly Remark[];
}

export interface Migration {
  readonly enums: readonly EnumReport[];
  /** What concerns no single enum. */
  readonly notes: readonly Remark[];
  /** The new text of each file that changes. */
  readonly texts: ReadonlyMap<string, string>;
}

export function remarkAt(node: ts.Node, text: string): Remark {
  return remarkIn(node.getSourceFile(), node.getStart(), text);
}

export function remarkIn(file: ts.SourceFile, offset: number, text: string): Remark {
  return { file: file.fileName, line: file.getLineAndCharacterOfPosition(offset).line + 1, text };
}
