/** Carries comments over: JSDoc as XML docs, `@deprecated` as `[Obsolete]`, and the rest as it is. */
import { lines, type Code } from "../../base/model/code.ts";
import { summaryOf, tagsIn } from "../../base/tags/parse.ts";
import type { Framework } from "./framework.ts";
import { xmlElement } from "./layout.ts";
import { commentText, stringLiteral, xmlText } from "./literals.ts";

const isDoc = (comment: string): boolean => /^\/\*\*[^/]/.test(comment);

/** Instructions to JavaScript's tools, which mean nothing in C#. */
const DIRECTIVE = /^\/[/*]\s*(eslint-|prettier-ignore|@ts-|biome-ignore)/;

export function plainComments(comments: readonly (string | undefined)[]): Code {
  const texts = comments.flatMap((comment) => {
    if (comment === undefined || DIRECTIVE.test(comment)) return [];
    const body = comment.startsWith("//")
      ? comment.replace(/^\/+ ?/, "")
      : comment
          .replace(/^\/\*+|\*\/$/g, "")
          .replace(/^[ \t]*\*? ?/gm, "")
          .trim();
    return body.split("\n");
  });
  return lines(...texts.map((text) => commentText(`// ${text}`)));
}

/** What stands above a declaration. */
export function preamble(comments: readonly (string | undefined)[], net: Framework): Code {
  const present = comments.filter((comment) => comment !== undefined);
  const docs = present.filter(isDoc);
  const tags = docs.flatMap(tagsIn);
  const summary = docs.map(summaryOf).filter(Boolean).join(" ");
  const textOf = (tag: string): string | undefined => tags.find(({ name }) => name === tag)?.text;
  const [remarks, returns, deprecated] = ["remarks", "returns", "deprecated"].map(textOf);
  const reason = deprecated?.replace(/\{@link(?:code|plain)? ([^{}]+)\}/g, "$1");
  return lines(
    plainComments(present.filter((comment) => !isDoc(comment))),
    summary && xmlElement("summary", xmlText(summary)),
    returns && xmlElement("value", xmlText(returns)),
    remarks && xmlElement("remarks", xmlText(remarks)),
    reason !== undefined && `[${net.Obsolete}${reason && `(${stringLiteral(reason)})`}]`,
  );
}
