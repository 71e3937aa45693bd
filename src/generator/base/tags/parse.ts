/** Reads tags from the text of a doc comment. */
import type { Span } from "../model/result.ts";
import { TAGS } from "./catalogue.ts";

/** A tag, from its `@` to the end of its value, as offsets into the comment. */
export interface TagUse extends Span {
  readonly name: string;
  /** On one line, without the comment's stars. */
  readonly text: string;
}

/** Code, and a quoted value, may hold an `@` that starts no tag. */
const LITERAL_TEXT = /```[^]*?```|`[^`\n]*`|(?<=@\w{1,20} )"(?:[^"\\\n]|\\.)*"/g;

export function tagsIn(comment: string): TagUse[] {
  const body = comment.slice(0, -2);
  const masked = body.replace(LITERAL_TEXT, (literal) => "x".repeat(literal.length));
  // `@scope/name` is a package.
  const found = [...masked.matchAll(/(?<=^\/\*\*|\s\*?)@(\w+)\b(?![\w.-]*\/)/g)];
  return found.map((match, index) => {
    const name = match[1]!;
    const written = withoutProse(name, body.slice(match.index, found[index + 1]?.index));
    const text = oneLine(written.slice(name.length + 1));
    return { name, text, start: match.index, end: match.index + written.length };
  });
}

/** The prose before a comment's first tag. */
export function summaryOf(comment: string): string {
  return oneLine(comment.slice(3, tagsIn(comment)[0]?.start ?? -2));
}

function oneLine(text: string): string {
  return text
    .split("\n")
    .map((line, index) => (index === 0 ? line.trim() : line.trim().replace(/^\*/, "").trim()))
    .join(" ")
    .replaceAll("*\\/", "*/")
    .trim();
}

/** A value may wrap onto further lines, but prose that follows it is no part of the tag. */
function withoutProse(tag: string, text: string): string {
  const { takes = "text", choices = [], on = [] } = TAGS.find(({ name }) => name === tag) ?? {};
  if (takes === "nothing") return `@${tag}`;
  if (takes === "switch" && !/^@\w+[ \t]+\w+[ \t]*(\r?\n|$)|^@\w+[ \t]+off\b/.test(text))
    return `@${tag}`;
  const wraps = takes === "text" && on.includes("member") && tag !== "bit";
  const lines = text.split("\n");
  const proseAt = lines.findIndex((line, index) => {
    const words = line.match(/[^\s*,]+/g) ?? [];
    const isValue = wraps || words.every((word) => choices.includes(word));
    return index > 0 && (words.length === 0 || !isValue);
  });
  return lines
    .slice(0, proseAt < 0 ? undefined : proseAt)
    .join("\n")
    .trimEnd();
}

/** The comment without one tag, and without the line that this leaves empty. */
export function withoutTag(comment: string, use: Span): string {
  const before = comment.slice(0, use.start);
  const after = comment.slice(use.end).replace(/^[ \t]+/, "");
  if (!/^\r?\n/.test(after)) return before + after;
  const isLast = /^\s*\*\/$/.test(after);
  const emptied = isLast ? /(\r?\n[ \t]*\*?[ \t]*)+$|[ \t]+$/ : /\r?\n[ \t]*\*?[ \t]*$|[ \t]+$/;
  return before.replace(emptied, "") + after;
}

export function isEmptyDoc(comment: string): boolean {
  return /^[\s*]*$/.test(comment.slice(3, -2));
}

/** A value in double quotes is read as a JSON string, so that it can hold anything. */
export function unquoted(text: string): string {
  if (!/^".*"$/.test(text)) return text;
  try {
    return JSON.parse(text) as string;
  } catch {
    return text;
  }
}
