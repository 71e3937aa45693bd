/** Carries comments over: JSDoc as KDoc or Javadoc, and the rest as it is. */
import { lines, type Code } from "../../base/model/code.ts";
import type { Comments, Entry } from "../../base/model/model.ts";
import { tagsIn } from "../../base/tags/parse.ts";
import { commentLines, documentationOf } from "../typed/comments.ts";
import { commentText } from "../typed/spelling.ts";
import type { EnumContext } from "./context.ts";
import type { EnumPlan } from "./plan.ts";

export type Written = readonly (string | undefined)[];

export function allOf({ before, after }: Comments): Written {
  return [...before, after];
}

/** A member's own comments, after those of its rows in tables. */
export function commentsOf({ member, comments }: Entry, { properties }: EnumPlan): Written {
  const ofRows = properties.flatMap(({ field }) => field?.cells.get(member)?.comments ?? []);
  return [...new Set(ofRows), ...allOf(comments)];
}

/** Java reads `\u` before it knows of comments, so such a backslash is doubled. */
export function plainComments(comments: Written): Code {
  const safe = (text: string): string =>
    commentText(`// ${text}`).replace(/(?<!\\)(\\\\)*\\(?=u)/g, "$&\\");
  return lines(...commentLines(comments).map(safe));
}

/** Tags that say nothing of a property or a member, or that are written as an annotation. */
const NOT_PROSE = /^(deprecated|param|template|type|enum|readonly)$/;

/** The paragraphs of the doc comments, each as its lines, still with JSDoc's markup. */
export function proseOf(comments: Written): string[][] {
  const texts = documentationOf(comments).docs.flatMap((doc) => {
    const tags = tagsIn(doc);
    const opening = commentLines([`${doc.slice(0, tags[0]?.start ?? -2)}*/`]).join("\n");
    const rest = tags.flatMap(({ name, text }) => {
      if (NOT_PROSE.test(name)) return [];
      if (name === "remarks") return text;
      return `${name.replace(/^./, (first) => first.toUpperCase())}${text && `: ${text}`}`;
    });
    return [...opening.replaceAll("*\\/", "*/").split(/\n\s*\n/), ...rest];
  });
  return texts.filter((text) => text.trim()).map((text) => text.split("\n").map(commentText));
}

/** Code in backticks, or a link with the label that it may have. */
export const MARKUP: RegExp = /`+([^`]+)`+|\{@link(?:code|plain)? ([^{}]+)\}/g;

/** The identifier of the member that a link names, if it is one of this enum. */
export function linkedMember(link: string, context: EnumContext): string | undefined {
  const prefix = `${context.model.name}.`;
  return context.identifiers.get(link.startsWith(prefix) ? link.slice(prefix.length) : link);
}

/** `text` is escaped already, but for what would open or close a comment. */
export function docComment(text: readonly string[]): Code {
  const safe = text.map((line) => line.replaceAll("*/", "*&#47;").replaceAll("/*", "/&#42;"));
  if (safe.length === 0) return undefined;
  if (safe.length === 1 && safe[0]!.length < 100) return `/** ${safe[0]} */`;
  const wrapped = safe.flatMap((line) =>
    line.length < 104 ? line : (line.match(/\S.{0,95}(?=\s+[^\s@]|$)|\S.*/g) ?? []),
  );
  return lines("/**", ...wrapped.map((line) => ` * ${line}`.trimEnd()), " */");
}

export function isDeprecated(comments: Written): boolean {
  return documentationOf(comments).deprecated !== undefined;
}

/** Whether an enum, one of its lines or one of its properties is deprecated. */
export function hasDeprecated({ model, properties }: EnumPlan): boolean {
  return (
    [model, ...model.entries].some(({ comments }) => isDeprecated(allOf(comments))) ||
    properties.some(({ comments }) => isDeprecated(comments))
  );
}
