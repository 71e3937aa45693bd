/** What moves, as code for the enum: signatures, answers, and the comments that go with each. */
import type { Node } from "web-tree-sitter";
import { lines, traced, type Code } from "../../../generator/base/model/code.ts";
import type { Span } from "../../../generator/base/model/result.ts";
import { spanOf } from "../../../importers/syntax/nodes.ts";
import type { Edit } from "../../editing/draft.ts";
import { commentBehind, commentsAbove, extentOf } from "../../editing/extents.ts";
import { nodesOf, type Answer, type Body, type Signature, type Visibility } from "../dialect.ts";
import { isAccessible, isPublic } from "../fold/access.ts";
import { declarationsOf, type Foldable } from "../fold/find.ts";
import { movedAnnotations, resultTypeOf } from "../fold/move.ts";
import type { Item } from "../fold/plan.ts";
import { qualifiedName, type Member } from "../program/program.ts";
import { annotationName, holds } from "../program/syntax.ts";
import type { Draft } from "./draft.ts";

/** It is a mark for the compiler, and there is nothing to fall through any more. */
const FALL_THROUGH = /^\W*falls?[ -]?thr(?:ough|u)\W*$/i;
const COMMENTS = ["line_comment", "block_comment"];

function rendered({ edits }: Item, node: Node | undefined, draft: Draft): Code {
  return node && draft.render(node, spanOf(node), edits);
}

export function signatureOf(item: Item, draft: Draft): Signature {
  const { foldable, name, isProperty, inferred } = item;
  const routine = foldable.kind === "table" ? undefined : foldable.routine;
  const render = (node: Node | undefined): Code => rendered(item, node, draft);
  const others =
    foldable.kind === "table"
      ? []
      : foldable.routine.parameters.filter((each) => each !== foldable.parameter);
  const isKept = (keyword: string): boolean =>
    foldable.kind === "own" ||
    /^(?:suspend|inline)$/.test(keyword) ||
    (foldable.kind === "extension" && /^(?:operator|infix)$/.test(keyword));
  const written = resultTypeOf(foldable, draft.context);
  const lacksMark =
    draft.context.isKotlin &&
    foldable.kind === "table" &&
    foldable.hasGaps &&
    !written?.text.endsWith("?");
  return {
    name,
    isProperty,
    comments: lines(
      ...docsOf(item, draft),
      ...looseComments(item)
        .filter(({ origin }) => !origin)
        .map(({ node }) => render(node)),
    ),
    annotations: movedAnnotations(foldable).map((each) => ({
      name: annotationName(each),
      code: render(each),
    })),
    visibility: visibilityOf(item, draft),
    modifiers: foldable.symbol.modifiers.filter(isKept),
    typeParameters: render(routine?.typeParameters),
    parameters: others.map(({ node, value, modifiers }) => ({
      code: [draft.context.isKotlin && modifiers.map((each) => `${each} `), render(node)],
      fallback: render(value),
    })),
    type:
      typeof inferred === "object"
        ? draft.nameOf(inferred, foldable.target.body!)
        : (inferred ?? [render(written), lacksMark && "?"]),
    clause: render(routine?.clause),
  };
}

/** As narrow as its callers allow. */
function visibilityOf({ foldable, form }: Item, { context }: Draft): Visibility {
  const { symbol, target, kind } = foldable;
  const { modifiers } = symbol;
  const isPrivate = modifiers.includes("private");
  if (isPrivate && symbol.owner === target && form !== "overrides") return "private";
  if (kind === "own")
    return modifiers.includes("public") ||
      (context.isKotlin && !isPrivate && !modifiers.includes("internal"))
      ? "public"
      : "near";
  if (!context.isKotlin)
    return symbol.file.packageName === target.file.packageName &&
      !modifiers.some((each) => /^(?:public|protected)$/.test(each)) &&
      symbol.owner?.kind !== "interface"
      ? "near"
      : "public";
  return !isPublic(symbol, context) &&
    isPublic(target, context) &&
    context.modules.areSame(symbol.file, target.file)
    ? "near"
    : "public";
}

/** The comments around the declaration, without the tag of the parameter that is now `this`. */
function docsOf({ foldable, forwards }: Item, draft: Draft): Code[] {
  const { symbol, kind } = foldable;
  const name = kind === "table" ? undefined : foldable.parameter?.name.replace(/\W/g, ".");
  const tag = new RegExp(
    `(?:\\r?\\n[ \\t]*\\*[ \\t]*(?=\\r?\\n[^\\n]*@param\\s+${name}\\b(?![^]*@\\w+ )))?\\r?\\n[ \\t]*\\*[ \\t]*@param\\s+${name}\\b[^]*?(?=\\r?\\n[ \\t]*\\*[ \\t]*(?:@|/|\\r?\\n))`,
  );
  const behind = commentBehind(symbol.node);
  return [...commentsAbove(symbol.node), ...(behind ? [behind] : [])]
    .filter(({ text }) => !forwards || (kind !== "instance" && text.startsWith("/**")))
    .map((node) => {
      const found = name ? tag.exec(node.text) : null;
      const start = node.startIndex + (found?.index ?? 0);
      const edits = found ? [{ start, end: start + found[0].length, code: "" }] : [];
      return draft.render(node, spanOf(node), [...edits, ...linkEdits(node, foldable, draft)]);
    });
}

/** Javadoc fails on a link that leads nowhere. */
function linkEdits({ text, startIndex }: Node, { symbol, target }: Foldable, draft: Draft): Edit[] {
  const { context } = draft;
  if (context.isKotlin || symbol.owner === target) return [];
  return [...text.matchAll(/(?<=@(?:link|linkplain|see|throws)\s+)(?:[A-Z]\w*|(?=#))/g)].flatMap(
    ({ 0: name, index }) => {
      const [type] = name ? context.names.lookUp(name, symbol.nameNode, "type") : [symbol.owner];
      if (type?.is !== "type") {
        if (context.modules.areSame(symbol.file, target.file))
          draft.want(
            target.file,
            symbol.file.imports.filter(
              (each) => each.name === name && !target.file.imports.some((one) => one.name === name),
            ),
          );
        return [];
      }
      const start = startIndex + index;
      const code = isAccessible(type, target, context)
        ? draft.nameOf(type, target.body!)
        : qualifiedName(type);
      return { start, end: start + name.length, code };
    },
  );
}

/** The comments that lie in no code that moves, each with the case that it tells of. */
function looseComments({
  foldable,
  form,
  forwards,
}: Item): { node: Node; origin: Node | undefined }[] {
  const { symbol, cases, kind } = foldable;
  const body = kind === "table" ? undefined : foldable.routine.body!;
  const answers = [...new Set(cases?.answers.values())];
  const moved: Span[] =
    form === "method"
      ? [spanOf(body!.parent!.type === "function_body" ? body!.parent! : body!)]
      : answers.flatMap((each) => nodesOf(each).map(each.value === undefined ? extentOf : spanOf));
  const origins = answers
    .flatMap((each) => each.origins)
    .sort((a, b) => a.startIndex - b.startIndex);
  return declarationsOf(foldable)
    .flatMap((each) => [
      ...(each === symbol.node ? [] : commentsAbove(each)),
      ...each.descendantsOfType(COMMENTS),
    ])
    .filter(({ text }) => form === "method" || !FALL_THROUGH.test(text))
    .filter(
      (node) => !moved.some(({ start, end }) => start <= node.startIndex && node.endIndex <= end),
    )
    .filter((node) => !forwards || node.startIndex > body!.parent!.startIndex)
    .map((node) => ({
      node,
      origin:
        origins.find((each) => holds(each, node)) ??
        origins.findLast(
          (each) =>
            each.endIndex <= node.startIndex && each.endPosition.row === node.startPosition.row,
        ) ??
        origins.find(
          (each) => each.startIndex > node.startIndex && each.parent!.startIndex < node.startIndex,
        ),
    }));
}

/** A comment on a case that several members share stands at the first of them. */
export function commentsByMember(item: Item, draft: Draft): Map<Member, Code> {
  const answers = [...item.foldable.cases!.answers];
  const found = new Map<Member, Code>();
  for (const { node, origin } of looseComments(item)) {
    const [member] =
      answers.find(([, { origins }]) => origins.some((each) => origin?.equals(each))) ?? [];
    if (!member) continue;
    // Above a member, a comment on one of its values must say which.
    const start = node.startIndex + /^\/[/*]+ ?/.exec(node.text)![0].length;
    const lead =
      item.form === "field" && !found.has(member)
        ? [{ start, end: start, code: `${item.field}: ` }]
        : [];
    found.set(member, lines(found.get(member), draft.render(node, spanOf(node), lead)));
  }
  return found;
}

/** `carried` are the edits for its new place. */
export function bodyOf(
  { value, statements, edits }: Answer,
  carried: readonly Edit[],
  draft: Draft,
): Body {
  const render = (node: Node, span: Span): Code => draft.render(node, span, [...edits, ...carried]);
  if (value !== undefined)
    return {
      value: typeof value === "object" ? render(value, spanOf(value)) : String(value),
      statements: undefined,
    };
  const parts = statements.map((node, index): Code => {
    const { start, end } = extentOf(node);
    const before = statements[index - 1];
    const gap =
      before && draft.context.program.fileOf(node).text.slice(extentOf(before).end, start);
    return [gap && /^\s*\n\s*\n\s*$/.test(gap) && "\n", render(node, { start, end })];
  });
  return { value: undefined, statements: lines(...parts) };
}

/** A helper whose body stays in one piece. */
export function methodOf(item: Item, signature: Signature, draft: Draft): Code {
  const { foldable } = item;
  const { symbol } = foldable;
  const written = foldable.kind === "table" ? symbol.node : foldable.routine.body!;
  const body = written.parent!.type === "function_body" ? written.parent! : written;
  const isBraceBelow = /\n[ \t]*$/.test(
    symbol.file.text.slice(symbol.nameNode.endIndex, body.startIndex),
  );
  const code = draft.context.dialect.method(signature, rendered(item, body, draft), isBraceBelow);
  return symbol.file === foldable.target.file ? traced(spanOf(symbol.nameNode), code) : code;
}
