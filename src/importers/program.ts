/** Reads each file of a text on its own, and gives their declarations with places in the whole. */
import { splitFiles } from "../text/joined-text.ts";
import { preprocess } from "./csharp/directives.ts";
import { linkCSharp } from "./csharp/link.ts";
import { readCSharp } from "./csharp/read.ts";
import { readJava } from "./java/read.ts";
import { endLinesBeforeBraces } from "./kotlin/line-ends.ts";
import { readKotlin } from "./kotlin/read.ts";
import { hideSoftKeywords } from "./kotlin/soft-keywords.ts";
import { languageOfFile, type LanguageName } from "./languages.ts";
import type { Declaration, Omission } from "./model.ts";
import { forGrammar } from "./syntax/mask.ts";
import { hasError, readDeclarations, type TreeReader } from "./syntax/parse.ts";
import type { Parser } from "web-tree-sitter";

interface Reader {
  readonly read: TreeReader;
  readonly preprocess?: (text: string) => { text: string; omissions?: Omission[] };
  /** Gives a text that the grammar may do better with. */
  readonly mend?: (text: string) => string;
  /** Settles what takes more than one declaration to see. */
  readonly link?: (declarations: Declaration[], text: string) => Declaration[];
}

const READERS: Readonly<Record<LanguageName, Reader>> = {
  csharp: { read: readCSharp, preprocess, link: linkCSharp },
  java: { read: readJava },
  kotlin: { read: readKotlin, preprocess: hideSoftKeywords, mend: endLinesBeforeBraces },
};

interface Program {
  readonly declarations: Declaration[];
  readonly omissions: Omission[];
}

export function readProgram(whole: string, language: LanguageName, parser: Parser): Program {
  const { read, preprocess, mend, link } = READERS[language];
  // What stands above the first name has none of its own.
  const parts = splitFiles(whole)?.filter(
    ({ name, start }) => start === 0 || languageOfFile(name) === language,
  );
  const files = (parts ?? [{ text: whole, start: 0 }]).map(({ text: written, start }): Program => {
    const plain = forGrammar(written);
    const { text, omissions = [] } = preprocess?.(plain) ?? { text: plain };
    const file = {
      declarations: readDeclarations(
        parser,
        mend && hasError(parser, text) ? mend(text) : text,
        read,
      ),
      omissions,
    };
    if (start > 0) shiftSpans(file, start);
    return file;
  });
  const declarations = files.flatMap((file) => file.declarations);
  return {
    declarations: link?.(declarations, whole) ?? declarations,
    omissions: files.flatMap((file) => file.omissions),
  };
}

/** Moves every span that can be reached from `root`, each once. */
function shiftSpans(root: object, by: number): void {
  const reached = new Set([root]);
  for (const each of reached) {
    if ("start" in each && "end" in each)
      Object.assign(each, { start: Number(each.start) + by, end: Number(each.end) + by });
    for (const part of each instanceof Map ? each.values() : Object.values(each))
      if (typeof part === "object" && part !== null) reached.add(part as object);
  }
}
