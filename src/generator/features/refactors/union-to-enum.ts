import ts from "typescript";
import { draftProgram, type Draft } from "../../1-load/draft-program.ts";
import type { Fix, TextEdit } from "../../base/model/result.ts";
import { docCommentsOf } from "../../base/syntax/trivia.ts";
import { indentAt, newlineOf } from "../../../text/lines.ts";
import { findLiteralUnion, spanOfAlias, type LiteralUnion } from "./literal-union.ts";
import { editsBehindErrors, editsForItems, editsForTypedLiterals } from "./union-literals.ts";

const TITLE = "Turn into an enum";

interface Attempt {
  readonly edits: TextEdit[];
  readonly draft: Draft;
  readonly errors: readonly ts.Diagnostic[];
}

/**
 * The fix that turns the union of string literals at an offset into an enum, and its literals into
 * members. The result is compiled first; if it has new errors, the title says how many.
 */
export function unionToEnum(
  program: ts.Program,
  file: ts.SourceFile,
  offset: number,
): Fix | undefined {
  const union = findLiteralUnion(program.getTypeChecker(), file, offset);
  if (!union) return undefined;

  const known = new Set(program.getSemanticDiagnostics(file).map(({ start }) => start));
  const items = editsForItems(union);
  const editsWith = (uses: readonly TextEdit[]): TextEdit[] => [
    ...declare(union, file, [...items, ...uses]),
    ...items,
    ...uses,
  ];
  const attempt = (uses: readonly TextEdit[]): Attempt => {
    const edits = editsWith(uses);
    const draft = draftProgram(program, file, edits);
    const errors = draft.program.getSemanticDiagnostics(draft.file).filter(({ start = 0 }) => {
      const origin = draft.originOf(start);
      return origin === undefined || !known.has(origin);
    });
    return { edits, draft, errors };
  };

  const uses = editsForTypedLiterals(draftProgram(program, file, editsWith([])), union);
  let best = attempt(uses);
  if (best.errors.length > 0) {
    const wider = attempt([...uses, ...editsBehindErrors(best.draft, union, best.errors)]);
    if (wider.errors.length < best.errors.length) best = wider;
  }
  const left = best.errors.length;
  const title = left === 0 ? TITLE : `${TITLE} (leaves ${left} ${left === 1 ? "error" : "errors"})`;
  return { title, edits: best.edits };
}

/** An enum, unlike a type, must come before its first use, so it may have to move up. */
function declare(union: LiteralUnion, file: ts.SourceFile, uses: readonly TextEdit[]): TextEdit[] {
  const { text } = file;
  const { alias, statement, node } = union;
  const firstUse = uses.reduce((first, { start }) => Math.min(first, start), statement.getStart());
  const next =
    ts.forEachChild(statement.parent, (child) =>
      ts.isStatement(child) && child.end > firstUse ? child : undefined,
    ) ?? statement;
  const declaration = printEnum(union, file);
  if (alias && next === alias) return [{ ...spanOfAlias(alias, file), text: declaration }];

  const start = startWithComments(next, file);
  const gap = newlineOf(text).repeat(2) + indentAt(text, start);
  if (!alias) {
    return [
      { start, end: start, text: declaration + gap },
      { start: node.getStart(), end: node.end, text: union.name },
    ];
  }
  const from = startWithComments(alias, file);
  return [
    { start, end: start, text: text.slice(from, alias.getStart()) + declaration + gap },
    { start: text.slice(0, from).trimEnd().length, end: spanOfAlias(alias, file).end, text: "" },
  ];
}

/** Includes the doc comment and the comments directly above, but not a header set apart. */
function startWithComments(statement: ts.Node, file: ts.SourceFile): number {
  let start = docCommentsOf(statement, file).at(-1)?.start ?? statement.getStart();
  for (const { pos, end } of (
    ts.getLeadingCommentRanges(file.text, statement.pos) ?? []
  ).reverse()) {
    if (pos >= start) continue;
    if (/\n\s*\n/.test(file.text.slice(end, start)) || file.text.startsWith("///", pos)) break;
    start = pos;
  }
  return start;
}

function printEnum({ name, members, statement }: LiteralUnion, file: ts.SourceFile): string {
  const modifiers = ts.canHaveModifiers(statement) ? ts.getModifiers(statement) : undefined;
  const isExported = modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);
  const unit = /^(\t| {2,4})[^\s*]/m.exec(file.text)?.[1] ?? "  ";
  const body = members.flatMap(({ name, literal, commentsAbove, commentsAfter }) => [
    ...commentsAbove.flatMap((comment) => comment.split(/\r?\n[ \t]*/)).map(alignStar),
    [`${name} = ${literal},`, ...commentsAfter].join(" "),
  ]);
  return [
    `${isExported ? "export " : ""}enum ${name} {`,
    ...body.map((line) => unit + line),
    "}",
  ].join(newlineOf(file.text) + indentAt(file.text, statement.getStart()));
}

function alignStar(commentLine: string): string {
  return commentLine.startsWith("*") ? ` ${commentLine}` : commentLine;
}
