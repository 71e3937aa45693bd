/** Puts what moves into the enum, and leaves the rest of its text as it is. */
import type { Node } from "web-tree-sitter";
import {
  block,
  copied,
  indented,
  isPresent,
  joined,
  lines,
  paragraphs,
  traced,
  type Code,
} from "../../../generator/base/model/code.ts";
import {
  childOf,
  childrenOf,
  isComment,
  partsOf,
  spanOf,
} from "../../../importers/syntax/nodes.ts";
import { indentAt, indentUnitOf, startsLine } from "../../../text/lines.ts";
import type { Edit } from "../../editing/draft.ts";
import { commentBehind, extentOf } from "../../editing/extents.ts";
import type { Context } from "../context.ts";
import type { Field, Style } from "../dialect.ts";
import { declarationsOf } from "../fold/find.ts";
import type { Item } from "../fold/plan.ts";
import type { Member, TypeSymbol } from "../program/program.ts";
import type { Draft } from "./draft.ts";
import { bodyOf, commentsByMember, methodOf, signatureOf } from "./members.ts";

/** Longer lines have an argument a line. */
const WIDTH = 100;

export interface Additions {
  readonly edits: readonly Edit[];
  /** The enum's own methods that give way to a field. */
  readonly gone: readonly Node[];
}

function styleOf({ file, node, body, members }: TypeSymbol): Style {
  const { text } = file;
  const first = members[0]!.node.startIndex;
  const isBraceBelow = startsLine(text, body!.startIndex);
  return {
    indent: startsLine(text, first)
      ? indentAt(text, first)
      : indentAt(text, node.startIndex) + indentUnitOf(text, 4),
    block: (head, ...inner) =>
      isBraceBelow && isPresent(head) ? [head, "\n", block("", ...inner)] : block(head, ...inner),
  };
}

export function additionsTo(target: TypeSymbol, items: readonly Item[], draft: Draft): Additions {
  const { dialect, isKotlin } = draft.context;
  const style = styleOf(target);
  const written = items.map((item) => {
    const signature: Field = { ...signatureOf(item, draft), field: item.field };
    const { form } = item;
    const declaration =
      form === "field"
        ? dialect.accessor(signature, style)
        : form === "overrides"
          ? dialect.abstract(signature)
          : methodOf(item, signature, draft);
    const comments = form === "method" ? undefined : commentsByMember(item, draft);
    return { item, signature, declaration, comments };
  });
  const fields = written.filter(({ item }) => item.form === "field");
  const overridden = written.filter(({ item }) => item.form === "overrides");
  const answer = ({ foldable, edits }: Item, member: Member): ReturnType<typeof bodyOf> =>
    bodyOf(foldable.cases!.answers.get(member)!, edits, draft);

  const isOnHeadLine = !startsLine(target.file.text, target.members[0]!.node.startIndex);
  const edits = target.members.flatMap((member, index): Edit[] => {
    const isSole = fields.length === 1 && !childOf(target.node, "primary_constructor");
    const values = fields.map(({ item }): Code => {
      const { value } = item.foldable.cases!.answers.get(member)!;
      const isPlain =
        isSole && typeof value === "object" && !/^(?:true|false|null)$/.test(value.text);
      return [isKotlin && !isPlain && `${item.field} = `, answer(item, member).value];
    });
    const width = fields.reduce((sum, { item }) => {
      const { value } = item.foldable.cases!.answers.get(member)!;
      return (
        sum +
        (typeof value === "object" ? value.text.length : 5) +
        (isKotlin ? item.field.length + 5 : 2)
      );
    }, style.indent.length + member.name.length);
    const overrides = overridden.map(({ item, signature, comments }) =>
      lines(comments!.get(member), dialect.override(signature, answer(item, member), style)),
    );
    const notes = lines(...fields.map(({ comments }) => comments!.get(member)));
    const { start } = extentOf(member.node);
    const before = index === 0 ? target.body!.firstChild! : target.members[index - 1]!.node;
    return [
      ...(isOnHeadLine || values.length + overrides.length > 0
        ? onOwnLine(target, start, before.endIndex)
        : []),
      { start, end: start, code: isPresent(notes) && [notes, "\n"] },
      ...(values.length > 0
        ? [argumentsEdit(member, values, width > WIDTH && fields.length > 1, draft.context)]
        : []),
      ...(overrides.length > 0 ? bodyEdits(member, paragraphs(...overrides), style) : []),
    ];
  });
  const made =
    fields.length > 0
      ? dialect.fields(
          target,
          fields.map(({ signature }) => signature),
          style,
        )
      : undefined;
  const own = written.filter(({ item }) => item.foldable.kind === "own");
  const added = written.filter((each) => !own.includes(each)).map(({ declaration }) => declaration);
  const replaced = own.filter(({ declaration }) => isPresent(declaration));
  const gone = own
    .filter((each) => !replaced.includes(each))
    .map(({ item }) => item.foldable.symbol.node);
  const leaving = items.flatMap(({ foldable, forwards }) =>
    foldable.kind === "own" || forwards ? [] : declarationsOf(foldable),
  );
  return {
    edits: [
      ...edits,
      ...declarationEdits(
        target,
        made?.first,
        paragraphs(...added),
        [...gone, ...leaving],
        isKotlin,
      ),
      ...replaced.map(({ item, declaration }) => ({
        ...extentOf(item.foldable.symbol.node),
        code: declaration,
      })),
    ]
      .map((edit): Edit => ({ indent: style.indent, ...edit }))
      .concat(made?.edits ?? [], closingEdit(target, [...gone, ...leaving])),
    gone,
  };
}

/** Breaks the line before an offset, unless it starts one. */
function onOwnLine({ file: { text } }: TypeSymbol, offset: number, floor: number): Edit[] {
  const space = /[ \t]*$/.exec(text.slice(floor, offset))![0];
  return startsLine(text, offset)
    ? []
    : [{ start: offset - space.length, end: offset, code: "\n" }];
}

/** Puts the closing brace on a line of its own, right after the last thing that stays. */
function closingEdit({ body, file, node }: TypeSymbol, gone: readonly Node[]): Edit[] {
  const end = body!.endIndex - 1;
  const last = body!.children.findLast((each) => each.endIndex <= end && !isAmong(gone, each))!;
  const indent = indentAt(file.text, node.startIndex);
  return startsLine(file.text, end) ? [] : [{ start: last.endIndex, end, code: "\n", indent }];
}

function isAmong(nodes: readonly Node[], node: Node): boolean {
  return nodes.some((each) => each.tree === node.tree && each.equals(node));
}

function argumentsEdit(
  { node, nameNode, owner }: Member,
  values: readonly Code[],
  isLong: boolean,
  { isKotlin, dialect }: Context,
): Edit {
  const list = childOf(node, "value_arguments", "argument_list");
  const next = partsOf(list)[dialect.fixedArguments(owner) ?? Infinity];
  if (next)
    return {
      start: next.startIndex,
      end: next.startIndex,
      code: values.map((each) => [each, ", "]),
    };
  const last = partsOf(list).at(-1);
  if (list && last) {
    const isStacked = last.startPosition.row > (last.previousSibling?.endPosition.row ?? 0);
    const added = values.map((each) => (isStacked ? indented([",\n", each]) : [", ", each]));
    return { start: last.endIndex, end: last.endIndex, code: added };
  }
  const inner = isLong
    ? [indented(["\n", joined(values, ",\n")]), isKotlin && ",\n"]
    : joined(values, ", ");
  const code = traced(spanOf(nameNode), ["(", inner, ")"]);
  return { start: nameNode.endIndex, end: (list ?? nameNode).endIndex, code };
}

function bodyEdits({ node, nameNode, owner }: Member, overrides: Code, style: Style): Edit[] {
  const body = childOf(node, "class_body");
  const last = body?.namedChildren.at(-1);
  if (!body || !last) {
    const start = body ? body.previousSibling!.endIndex : node.endIndex;
    // The comment that ended the member's line would else end up behind its closing brace.
    const behind = commentBehind(node);
    // The head is there already, so an empty piece stands for it.
    const code = style.block(copied(""), behind && [copied(behind.text), "\n"], overrides);
    return [
      { start, end: node.endIndex, code: traced(spanOf(nameNode), code) },
      ...(behind
        ? [{ start: behind.previousSibling!.endIndex, end: behind.endIndex, code: "" }]
        : []),
    ];
  }
  const first = body.namedChildren[0]!;
  const opening = onOwnLine(owner, first.startIndex, body.startIndex).map((edit) => ({
    ...edit,
    code: indented("\n"),
  }));
  return [
    ...opening,
    { start: last.endIndex, end: body.endIndex - 1, code: [indented(["\n\n", overrides]), "\n"] },
  ];
}

/** `first` comes right after the members, and `last` at the end, but before a companion. */
function declarationEdits(
  target: TypeSymbol,
  first: Code,
  last: Code,
  gone: readonly Node[],
  isKotlin: boolean,
): Edit[] {
  const body = target.body!;
  const holder = childOf(body, "enum_body_declarations") ?? body;
  const entry = target.members.at(-1)!.node;
  const semicolon = childrenOf(holder, ";").find(({ startIndex }) => startIndex >= entry.endIndex);
  const comma = childrenOf(body, ",").find(({ startIndex }) => startIndex >= entry.endIndex);
  const lineEnd = (node: Node): number => extentOf(node).end;
  const at = (offset: number, code: Code): Edit => ({ start: offset, end: offset, code });
  const declarations = partsOf(holder).filter(
    (each) => each.startIndex > entry.endIndex && !isAmong(gone, each),
  );
  if (!isPresent([first, last])) return [];
  const edits: Edit[] = [];
  const end = lineEnd(semicolon ?? comma ?? entry);
  if (!semicolon && !comma) edits.push(at(entry.endIndex, ";"));
  else if (!semicolon) edits.push(isKotlin ? at(end, "\n;") : { ...spanOf(comma!), code: ";" });
  const before = declarations.filter(({ type }) => type !== "companion_object").at(-1);
  const isTight =
    semicolon &&
    declarations[0] &&
    !/\n\s*\n/.test(target.file.text.slice(end, extentOf(declarations[0]).start));
  if (isPresent(first)) edits.push(at(end, ["\n\n", first, isTight && "\n"]));
  if (isPresent(last)) edits.push(at(before ? lineEnd(before) : end, ["\n\n", last]));
  const next = semicolon?.nextSibling;
  return next && next.type !== "}" && !isComment(next)
    ? [...edits, ...onOwnLine(target, next.startIndex, end)]
    : edits;
}
