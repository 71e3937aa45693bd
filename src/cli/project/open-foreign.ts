/** The C#, Java and Kotlin that a command is given, ready to be parsed. */
import type { Parser } from "web-tree-sitter";
import { parserFor } from "../../node/import-source.ts";
import type { ForeignSources } from "../../node/project/foreign-project.ts";
import type { NamedText } from "../../text/joined-text.ts";

export interface OpenProject extends ForeignSources {
  readonly parser: Parser;
  readonly files: readonly NamedText[];
  readonly isChosen: (name: string) => boolean;
}

export async function opened(project: ForeignSources): Promise<OpenProject> {
  return {
    ...project,
    parser: await parserFor(project.language),
    files: [...project.sources].map(([name, { text }]) => ({ name, text })),
    isChosen: (name) => project.folders.some((each) => `${name}/`.startsWith(each)),
  };
}
