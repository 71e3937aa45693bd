/** The edits and the imports that each file gets. */
import type { Node } from "web-tree-sitter";
import { TextDraft } from "../../editing/draft.ts";
import { append } from "../../lists.ts";
import type { Context } from "../context.ts";
import { typeNameAt, type Wanted } from "../fold/access.ts";
import type { SourceFile, TypeSymbol } from "../program/program.ts";

export class Draft extends TextDraft<SourceFile> {
  readonly context: Context;
  readonly imports: Map<SourceFile, Wanted[]> = new Map();
  /** The qualified names of what is no more. */
  readonly gone: Set<string> = new Set();

  constructor(context: Context) {
    super((node) => context.program.fileOf(node), context.dialect.literals);
    this.context = context;
  }

  want(file: SourceFile, wanted: readonly Wanted[]): void {
    for (const each of wanted) append(this.imports, file, each);
  }

  /** How a type is written at a place, which then imports it. */
  nameOf(type: TypeSymbol, at: Node): string {
    const { text, wanted } = typeNameAt(type, at, this.context);
    this.want(this.context.program.fileOf(at), wanted);
    return text;
  }
}
