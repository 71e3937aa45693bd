/** Decisions in C#, Java and Kotlin. This lists the languages. */
import type { Node, Parser } from "web-tree-sitter";
import type { Gap } from "../../decisions/data.ts";
import type { DecidedSubject } from "../../decisions/model.ts";
import type { LanguageName } from "../../importers/languages.ts";
import type { NamedText } from "../../text/joined-text.ts";
import { JAVA } from "../java/syntax.ts";
import { Program } from "../jvm/program/program.ts";
import { holds } from "../jvm/program/syntax.ts";
import { KOTLIN } from "../kotlin/syntax.ts";
import { offsetsOf } from "./expressions.ts";
import { findDecisions } from "./find.ts";
import { CSharpMeanings } from "./languages/csharp-meanings.ts";
import { CSHARP_SYNTAX } from "./languages/csharp-syntax.ts";
import { JAVA_SYNTAX } from "./languages/java-syntax.ts";
import { JvmMeanings } from "./languages/jvm-meanings.ts";
import { KOTLIN_SYNTAX } from "./languages/kotlin-syntax.ts";
import type { Meanings, Syntax } from "./model.ts";

/** The files of one language, and a parser that has its grammar. */
export interface Sources {
  readonly language: LanguageName;
  readonly files: readonly NamedText[];
  readonly parser: Parser;
}

interface Reader<Own extends Meanings> {
  readonly syntax: Syntax;
  read(sources: Sources): Own;
}

export const READERS: {
  readonly csharp: Reader<CSharpMeanings>;
  readonly java: Reader<JvmMeanings>;
  readonly kotlin: Reader<JvmMeanings>;
} = {
  csharp: { syntax: CSHARP_SYNTAX, read: ({ files, parser }) => new CSharpMeanings(files, parser) },
  java: {
    syntax: JAVA_SYNTAX,
    read: ({ files, parser }) => new JvmMeanings(new Program(files, JAVA, parser)),
  },
  kotlin: {
    syntax: KOTLIN_SYNTAX,
    read: ({ files, parser }) => new JvmMeanings(new Program(files, KOTLIN, parser)),
  },
};

export function decisionsInFiles(sources: Sources): { subjects: DecidedSubject[]; gaps: Gap[] } {
  const { syntax, read } = READERS[sources.language];
  const meanings = read(sources);
  try {
    return { subjects: findDecisions(syntax, meanings), gaps: gapsIn(meanings) };
  } finally {
    meanings.close();
  }
}

export function gapsIn(meanings: Meanings): Gap[] {
  const namesEnum = (node: Node): boolean =>
    ["enum", ...meanings.enums.map(({ name }) => name)].some(
      (word) => offsetsOf(word, node).length > 0,
    );
  // A body that is broken may come out as the next node.
  const isInEnum = (inner: Node): boolean =>
    meanings.enums.some(
      ({ node }) =>
        node.tree === inner.tree && (holds(node, inner) || node.nextSibling?.id === inner.id),
    );
  return meanings.files.flatMap((file) => {
    const broken = file.root.hasError
      ? file.root.descendantsOfType("ERROR").find((each) => namesEnum(each) || isInEnum(each))
      : undefined;
    const [hidden] = meanings.hiddenIn?.(file) ?? [];
    const gap = (offset: number | undefined, reason: string): Gap | [] =>
      offset === undefined
        ? []
        : { file: file.name, line: file.text.slice(0, offset).split("\n").length, reason };
    return [
      gap(broken?.startIndex, "This syntax could not be read."),
      gap(hidden, "Only one branch of an #if is read."),
    ].flat();
  });
}
