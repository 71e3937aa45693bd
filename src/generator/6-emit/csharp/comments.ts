/** Carries comments over: JSDoc as XML docs, `@deprecated` as `[Obsolete]`, and the rest as it is. */
import { lines, type Code } from "../../base/model/code.ts";
import { commentLines, documentationOf } from "../typed/comments.ts";
import type { Framework } from "./framework.ts";
import { xmlElement } from "./layout.ts";
import { commentText, stringLiteral, xmlText } from "./literals.ts";

export function plainComments(comments: readonly (string | undefined)[]): Code {
  return lines(...commentLines(comments).map((text) => commentText(`// ${text}`)));
}

/** What stands above a declaration. */
export function preamble(comments: readonly (string | undefined)[], net: Framework): Code {
  const { plain, summary, remarks, returns, deprecated: reason } = documentationOf(comments);
  return lines(
    plainComments(plain),
    summary && xmlElement("summary", xmlText(summary)),
    returns && xmlElement("value", xmlText(returns)),
    remarks && xmlElement("remarks", xmlText(remarks)),
    reason !== undefined && `[${net.Obsolete}${reason && `(${stringLiteral(reason)})`}]`,
  );
}
