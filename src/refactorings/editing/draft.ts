/** The edits of all files, and the user's code as it is with those edits. */
import type { Node } from "web-tree-sitter";
import { copied, indented, type Code } from "../../generator/base/model/code.ts";
import { print } from "../../generator/base/model/print.ts";
import type { Span } from "../../generator/base/model/result.ts";
import type { NamedText } from "../../text/joined-text.ts";
import { indentAt, newlineOf } from "../../text/lines.ts";
import { append } from "../lists.ts";
import type { ChangedFile } from "../model.ts";

/** New code for a span of a file. */
export interface Edit extends Span {
  readonly code: Code;
  /** Of its later lines. Left out, it is that of the line that the span starts on. */
  readonly indent?: string;
}

interface ParsedText extends NamedText {
  readonly root: Node;
}

export class TextDraft<File extends ParsedText, Change extends Edit = Edit> {
  readonly edits: Map<File, Change[]> = new Map();
  readonly #fileOf: (node: Node) => File;
  readonly #literals: string[];

  /** `literals` are the types of the nodes whose lines are part of their value. */
  constructor(fileOf: (node: Node) => File, literals: string[]) {
    this.#fileOf = fileOf;
    this.#literals = literals;
  }

  add(at: Node, edit: Change): void {
    append(this.edits, this.#fileOf(at), edit);
  }

  /** Whether an edit would be lost in one that is there already. */
  covers(file: File, { start, end }: Span): boolean {
    return this.edits.get(file)?.some((each) => each.start <= start && end < each.end) ?? false;
  }

  /** A span of a node's file, for another place: with its edits and some more, and without its indentation. */
  render(at: Node, { start, end }: Span, more: readonly Edit[] = []): Code {
    const file = this.#fileOf(at);
    const indent = new RegExp(`\\n[ \\t]{0,${indentAt(file.text, start).length}}`, "g");
    const exact = file.root
      .descendantForIndex(start, end)!
      .descendantsOfType(this.#literals)
      .filter(({ text }) => text.includes("\n"));
    const copy = (from: number, to: number): Code => {
      const literal = exact.find((each) => each.startIndex < to && from < each.endIndex);
      if (!literal) return copied(file.text.slice(from, to).replace(indent, "\n"));
      const [first, last] = [Math.max(from, literal.startIndex), Math.min(to, literal.endIndex)];
      return [
        first > from && copy(from, first),
        copied(file.text.slice(first, last), true),
        last < to && copy(last, to),
      ];
    };
    const inside = [...(this.edits.get(file) ?? []), ...more].filter(
      (each) => start <= each.start && each.end <= end,
    );
    return spliced({ start, end }, inside, copy, ({ code }) => code);
  }
}

/** Text with edits put in. An edit within another is dropped, since the outer one has written its place. */
function spliced(
  span: Span,
  edits: readonly Edit[],
  copy: (start: number, end: number) => Code,
  write: (edit: Edit) => Code,
): Code {
  const width = ({ start, end }: Span): number => end - start;
  // At one offset, what is put in comes first, and then the widest replacement.
  const sorted = [...edits].sort(
    (a, b) =>
      a.start - b.start || (width(a) && width(b) ? width(b) - width(a) : width(a) - width(b)),
  );
  const pieces: Code[] = [];
  let done = span.start;
  for (const edit of sorted) {
    if (edit.start < done) continue;
    pieces.push(copy(done, edit.start), write(edit));
    done = edit.end;
  }
  return [pieces, copy(done, span.end)];
}

/** `unit` is one level of indentation. */
export function edited(
  { name, text }: NamedText,
  edits: readonly Edit[],
  unit: string,
): ChangedFile & NamedText {
  const code = spliced(
    { start: 0, end: text.length },
    edits,
    (start, end) => copied(text.slice(start, end), true),
    (edit) => indented(edit.code, edit.indent ?? indentAt(text, edit.start)),
  );
  const printed = print(code, { unit, newline: newlineOf(text), keepsLineEnds: true });
  const mappings = printed.traces.map(({ source, output }) => ({ source, output }));
  return { name, text: printed.text, mappings };
}
