/** Javadoc, which is HTML, and `@Deprecated`. */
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
import { commentText } from "../typed/spelling.ts";

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

/** An `@` could start a tag, and the compiler reads `\u` even in a comment. */
function html(text: string): string {
  return text.replace(
    /[&<>]|(?<=^|[\s{])@|\\(?=u)/g,
    (sign) => ENTITIES[sign] ?? `&#${sign.charCodeAt(0)};`,
  );
}

function javadoc(line: string, context: EnumContext): string {
  // Splitting gives the text before each piece of markup, and then its two groups.
  const pieces: (string | undefined)[] = line.split(MARKUP);
  const marked = pieces.map((piece, at) => {
    if (piece === undefined || at % 3 === 0) return html(piece ?? "");
    const member = at % 3 === 2 && linkedMember(piece, context);
    if (member) return `{@link ${context.self}#${member}}`;
    return /[{}@\\*]/.test(piece) ? `<code>${html(piece)}</code>` : `{@code ${piece}}`;
  });
  return marked.join("");
}

/** What stands above a declaration. `more` are further lines of Javadoc. */
export function preamble(comments: Written, context: EnumContext, ...more: string[]): Code {
  const { plain, deprecated } = documentationOf(comments);
  const prose = proseOf(comments).flatMap((paragraph, at) => {
    const [first, ...rest] = paragraph.map((line) => javadoc(line, context));
    return at > 0 ? ["", `<p>${first}`, ...rest] : [first!, ...rest];
  });
  const tags = deprecated
    ? [...more, `@deprecated ${javadoc(commentText(deprecated), context)}`]
    : more;
  return lines(
    plainComments(plain),
    docComment([...prose, ...(prose.length > 0 && tags.length > 0 ? [""] : []), ...tags]),
    deprecated !== undefined && `@${context.library("Deprecated")}`,
  );
}
