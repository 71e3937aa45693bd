/** What a definition's comments say, without JavaScript's way of writing them. */
import { summaryOf, tagsIn } from "../../base/tags/parse.ts";

const isDoc = (comment: string): boolean => /^\/\*\*[^/]/.test(comment);

/** Instructions to JavaScript's tools, which mean nothing elsewhere. */
const DIRECTIVE = /^\/[/*]\s*(eslint-|prettier-ignore|@ts-|biome-ignore|@filename:)/;

export function commentLines(comments: readonly (string | undefined)[]): string[] {
  return comments.flatMap((comment) => {
    if (comment === undefined || DIRECTIVE.test(comment)) return [];
    const body = comment.startsWith("//")
      ? comment.replace(/^\/+ ?/, "")
      : comment
          .replace(/^\/\*+|\*\/$/g, "")
          .replace(/^[ \t]*\*? ?/gm, "")
          .trim();
    return body.split("\n");
  });
}

export interface Documentation {
  /** The comments that are no JSDoc. */
  readonly plain: readonly string[];
  readonly docs: readonly string[];
  readonly summary: string;
  readonly remarks: string | undefined;
  readonly returns: string | undefined;
  /** The text after `@deprecated`, which may be empty, with each link as its name. */
  readonly deprecated: string | undefined;
}

export function documentationOf(comments: readonly (string | undefined)[]): Documentation {
  const present = comments.filter((comment) => comment !== undefined);
  const docs = present.filter(isDoc);
  const tags = docs.flatMap(tagsIn);
  const textOf = (tag: string): string | undefined => tags.find(({ name }) => name === tag)?.text;
  return {
    plain: present.filter((comment) => !isDoc(comment)),
    docs,
    summary: docs.map(summaryOf).filter(Boolean).join(" "),
    remarks: textOf("remarks"),
    returns: textOf("returns"),
    deprecated: textOf("deprecated")?.replace(/\{@link(?:code|plain)? ([^{}]+)\}/g, "$1"),
  };
}
