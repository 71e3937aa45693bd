import ts from "typescript";
import type { Span, TextEdit } from "../model/result.ts";
import { applyEdits } from "../syntax/apply-edits.ts";
import { docCommentsOf } from "../syntax/trivia.ts";
import { indentAt, newlineOf } from "../../../text/lines.ts";
import { isEmptyDoc, tagsIn, withoutTag } from "./parse.ts";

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

function usesOf(tag: string, comment: string): Span[] {
  return tagsIn(comment).filter(({ name }) => name === tag);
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
    comment = isKept ? applyEdits(comment, [{ ...use, text: written }]) : withoutTag(comment, use);
  }
  if (!isEmptyDoc(comment)) return { ...span, text: comment };
  const gap = /^\s*/.exec(text.slice(span.end))?.[0] ?? "";
  return { start: span.start, end: span.end + gap.length, text: "" };
}
