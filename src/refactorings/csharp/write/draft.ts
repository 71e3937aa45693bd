/** The edits of all files, and the user's code as it is with those edits. */
import type { Node } from "web-tree-sitter";
import { copied, type Code } from "../../../generator/base/model/code.ts";
import type { Span } from "../../../generator/base/model/result.ts";
import type { Edit } from "../edits.ts";
import { append, type Program, type SourceFile } from "../program/program.ts";
import { indentAt } from "../text.ts";

const LITERALS = [
  "verbatim_string_literal",
  "raw_string_literal",
  "interpolated_string_expression",
];

export class Draft {
  readonly program: Program;
  readonly edits: Map<SourceFile, Edit[]> = new Map();

  constructor(program: Program) {
    this.program = program;
  }

  add(at: Node, edit: Edit): void {
    append(this.edits, this.program.fileOf(at), edit);
  }

  /** Whether an edit would be lost in one that is there already. */
  covers(file: SourceFile, { start, end }: Span): boolean {
    return this.edits.get(file)?.some((each) => each.start <= start && end < each.end) ?? false;
  }

  /** A span of a node's file, for another place: with its edits and some more, and without its indentation. */
  render(at: Node, { start, end }: Span, more: readonly Edit[] = []): Code {
    const file = this.program.fileOf(at);
    const indent = new RegExp(`\\n[ \\t]{0,${indentAt(file.text, start).length}}`, "g");
    // The lines of a literal are part of its value.
    const exact = file.root
      .descendantForIndex(start, end)!
      .descendantsOfType(LITERALS)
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
export function spliced(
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
