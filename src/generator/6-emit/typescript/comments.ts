import { copied, lines, traced, type Code } from "../../base/model/code.ts";
import type { Comments, Entry } from "../../base/model/model.ts";

export function commentLines(comments: readonly string[]): Code {
  return lines(...comments.map((comment) => copied(comment)));
}

export function withComments({ before, after }: Comments, declaration: Code): Code {
  return lines(commentLines(before), [declaration, after && [" ", copied(after)]]);
}

/** What stands for one line of an enum, with its comments and the empty line above it. */
export function entryLine({ span, comments, isSetOff }: Entry, declaration: Code): Code {
  return [isSetOff && "\n", traced(span, withComments(comments, declaration))];
}
