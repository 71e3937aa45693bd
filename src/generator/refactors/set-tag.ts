import ts from "typescript";
import type { Span, TextEdit } from "../result.ts";
import { TAGS } from "../tags/catalogue.ts";
import { applyEdits } from "./apply-edits.ts";
import { docCommentsOf, indentAt, newlineOf } from "./doc-comments.ts";

export interface TagChange {
  /** Without the `@`. */
  readonly tag: string;
  /** The text after the tag: `""` for a bare tag, `undefined` to remove the tag. */
  readonly value: string | undefined;
}

/**
 * The edits that add, change or remove one tag on the enum whose name is at `offset`, or `undefined`
 * if no enum is named there. The tag is also taken from the other parts of a merged enum.
 */
export function setTagEdits(
  file: ts.SourceFile,
  offset: number,
  { tag, value }: TagChange,
): TextEdit[] | undefined {
  const owners = ownersOfTags(file, offset);
  const [first] = owners;
  if (!first) return undefined;
  // A value stays on its line and cannot end the comment.
  const written =
    value === undefined
      ? undefined
      : `@${tag} ${value.replace(/\s+/g, " ").replaceAll("*/", "*\\/")}`.trim();

  const tagged = owners
    .flatMap((owner) => docCommentsOf(owner, file))
    .map((comment) => ({ comment, uses: usesOf(tag, file.text.slice(comment.start, comment.end)) }))
    .filter(({ uses }) => uses.length > 0);
  if (tagged.length === 0) return written === undefined ? [] : [addTag(file, first, written)];
  return tagged.map(({ comment, uses }, index) =>
    replaceUses(file.text, comment, uses, index === 0 ? written : undefined),
  );
}

/** The statements that declare the enum named at an offset. */
function ownersOfTags(file: ts.SourceFile, offset: number): ts.Node[] {
  const visit = (node: ts.Node): ts.Node[] | undefined => {
    if (offset < node.pos || offset > node.end) return undefined;
    const isNamedHere = (name: ts.Node): boolean =>
      name.getStart(file) <= offset && offset <= name.end;
    if (ts.isEnumDeclaration(node) && isNamedHere(node.name)) {
      const parts: ts.Node[] = [];
      ts.forEachChild(node.parent, (other) => {
        if (ts.isEnumDeclaration(other) && other.name.text === node.name.text) parts.push(other);
      });
      return parts;
    }
    if (ts.isVariableStatement(node)) {
      if (node.declarationList.declarations.some(({ name }) => isNamedHere(name))) return [node];
    }
    return ts.forEachChild(node, visit);
  };
  return visit(file) ?? [];
}

/** Where a comment uses a tag: from its `@` to the end of its value. */
function usesOf(tag: string, comment: string): Span[] {
  const body = comment
    .slice(0, -2)
    .replace(/```[^]*?```|`[^`\n]*`/g, (code) => "x".repeat(code.length));
  const tags = [...body.matchAll(/(?<=^\/\*\*|\s\*?)@(\w+)/g)];
  return tags.flatMap((match, index) => {
    if (match[1] !== tag) return [];
    const text = body.slice(match.index, tags[index + 1]?.index);
    return [{ start: match.index, end: match.index + withoutProse(tag, text).length }];
  });
}

/** A value may wrap onto further lines, but prose that follows it is no part of the tag. */
function withoutProse(tag: string, text: string): string {
  const { takes = "text", choices = [] } = TAGS.find(({ name }) => name === tag) ?? {};
  if (takes === "nothing") return `@${tag}`;
  const lines = text.split("\n");
  const proseAt = lines.findIndex((line, index) => {
    const words = line.match(/[^\s*,]+/g) ?? [];
    const isValue = takes === "text" || words.every((word) => choices.includes(word));
    return index > 0 && (words.length === 0 || !isValue);
  });
  return lines
    .slice(0, proseAt < 0 ? undefined : proseAt)
    .join("\n")
    .replace(/[\s*]+$/, "");
}

function addTag(file: ts.SourceFile, owner: ts.Node, written: string): TextEdit {
  const { text } = file;
  const comment = docCommentsOf(owner, file).at(-1);
  const start = comment?.start ?? owner.getStart(file);
  const lineBreak = newlineOf(text) + indentAt(text, start);
  if (!comment) {
    // A comment that follows other code on its line would belong to that code.
    const startsLine = owner.pos === 0 || text.slice(owner.pos, start).includes("\n");
    return {
      start,
      end: start,
      text: `${startsLine ? "" : lineBreak}/** ${written} */${lineBreak}`,
    };
  }
  const body = text.slice(start + 3, comment.end - 2).trimEnd();
  if (/^[\s*]*$/.test(body)) return { ...comment, text: `/** ${written} */` };
  const kept = /^[ \t]*\r?\n/.test(body) ? body : `${lineBreak} * ${body.trimStart()}`;
  return { ...comment, text: `/**${kept}${lineBreak} * ${written}${lineBreak} */` };
}

/** Puts `written` in place of the first use, and removes the others. */
function replaceUses(
  text: string,
  span: Span,
  uses: readonly Span[],
  written: string | undefined,
): TextEdit {
  let comment = text.slice(span.start, span.end);
  for (const use of [...uses].reverse()) {
    const isKept = written !== undefined && use === uses[0];
    comment = isKept ? applyEdits(comment, [{ ...use, text: written }]) : without(comment, use);
  }
  if (!/^[\s*]*$/.test(comment.slice(3, -2))) return { ...span, text: comment };
  const gap = /^\s*/.exec(text.slice(span.end))?.[0] ?? "";
  return { start: span.start, end: span.end + gap.length, text: "" };
}

function without(comment: string, use: Span): string {
  const before = comment.slice(0, use.start);
  const after = comment.slice(use.end).replace(/^[ \t]+/, "");
  if (!/^\r?\n/.test(after)) return before + after;
  const isLast = /^\s*\*\/$/.test(after);
  const emptied = isLast ? /(\r?\n[ \t]*\*?[ \t]*)+$|[ \t]+$/ : /\r?\n[ \t]*\*?[ \t]*$|[ \t]+$/;
  return before.replace(emptied, "") + after;
}
