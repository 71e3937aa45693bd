/** KDoc, which is Markdown as JSDoc is, and `@Deprecated`. */
import { lines, type Code } from "../../base/model/code.ts";
import {
  docComment,
  linkedMember,
  MARKUP,
  plainComments,
  proseOf,
  type Written,
} from "../jvm/comments.ts";
import type { EnumContext } from "../jvm/context.ts";
import { documentationOf } from "../typed/comments.ts";
import { stringLiteral } from "./literals.ts";

/** What stands above a declaration. */
export function preamble(comments: Written, context: EnumContext): Code {
  const { plain, deprecated } = documentationOf(comments);
  const markdown = (line: string): string =>
    line.replace(MARKUP, (found, _, link?: string) => {
      const member = link && linkedMember(link, context);
      return member ? `[${member}]` : link ? `\`${link}\`` : found;
    });
  const text = proseOf(comments).flatMap((each, at) => [...(at > 0 ? [""] : []), ...each]);
  return lines(
    plainComments(plain),
    docComment(text.map(markdown)),
    deprecated !== undefined &&
      `@${context.library("Deprecated")}(${stringLiteral(deprecated || "No longer in use")})`,
  );
}
