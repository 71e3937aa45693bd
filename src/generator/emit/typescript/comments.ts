import type { Comments } from "../../model.ts";
import { copied, lines, type Code } from "../code.ts";

export function commentLines(comments: readonly string[]): Code {
  return lines(...comments.map((comment) => copied(comment)));
}

export function withComments({ before, after }: Comments, declaration: Code): Code {
  return lines(commentLines(before), [declaration, after && [" ", copied(after)]]);
}
