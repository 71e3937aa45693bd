/** Leads each certain use of a helper to the member. */
import type { Code } from "../../../generator/base/model/code.ts";
import type { Span } from "../../../generator/base/model/result.ts";
import { fieldOf, isComment, spanOf } from "../../../importers/syntax/nodes.ts";
import type { Edit } from "../../editing/draft.ts";
import type { Item } from "../fold/plan.ts";
import type { Reference } from "../fold/calls.ts";
import { holds, type Argument, type Use } from "../program/syntax.ts";
import type { Draft } from "./draft.ts";

/** A dot can follow these as they are. */
const PRIMARY =
  /^(?:identifier|this|this_expression|field_access|method_invocation|array_access|(?:navigation|call|index|parenthesized)_expression)$/;

export function leadCallers(items: readonly Item[], draft: Draft): void {
  const widthOf = ({ use, lookup }: Reference): number =>
    (lookup?.endIndex ?? use.span.end) - use.span.start;
  // A call is written with its arguments, so the calls within those come first.
  const all = items
    .flatMap((item) => item.references.map((reference) => ({ item, reference })))
    .sort((a, b) => widthOf(a.reference) - widthOf(b.reference));
  for (const { item, reference } of all) {
    const { node } = reference.use;
    const around = items.find(
      ({ foldable: { symbol } }) => symbol.node.tree === node.tree && holds(symbol.node, node),
    );
    draft.add(node, editOf(item, reference, around, draft));
  }
}

function editOf(
  item: Item,
  { use, argument, lookup, fallback }: Reference,
  around: Item | undefined,
  draft: Draft,
): Edit {
  const { name, isProperty, foldable } = item;
  const { span, nameNode, node } = use;
  if (foldable.kind === "own" || foldable.kind === "extension")
    return { start: nameNode.startIndex, end: span.end, code: name };
  const place = around?.foldable.target.body ?? node;
  if (!argument) return { ...span, code: `${draft.nameOf(foldable.target, place)}::${name}` };

  const render = (part: Span, more: readonly Edit[] = []): Code =>
    draft.render(node, part, [...(around?.edits ?? []), ...more]);
  const { value } = argument;
  const isPrimary = PRIMARY.test(value.type) || fieldOf(value, "operator")?.type === "!!";
  const member = isPrimary ? render(spanOf(value)) : ["(", render(spanOf(value)), ")"];
  if (lookup)
    return {
      start: span.start,
      end: (fallback ?? lookup).endIndex,
      code: [member, ".", name, !isProperty && "()", fallback?.type === "?." && "."],
    };
  const list = argument.node.parent!;
  const comments = list.namedChildren.filter(isComment);
  if (isProperty)
    return {
      ...span,
      code: [
        member,
        ".",
        name,
        comments.map((each) => [" ", render(spanOf(each)), each.type === "line_comment" && "\n"]),
      ],
    };
  const isBare = use.arguments.length === 1 && comments.length === 0;
  const rest = isBare ? !use.hasLambda && "()" : render(spanOf(list), without(argument, use));
  return { ...span, code: [member, ".", name, rest] };
}

/** The edits that take an argument out of its list, and leave the comments there. */
function without({ node }: Argument, { arguments: all }: Use): Edit[] {
  const isLast = all.at(-1)!.node.equals(node);
  const [before, after] = [node.previousSibling, node.nextSibling];
  if (isLast && before?.type === ",")
    return [{ start: before.startIndex, end: node.endIndex, code: "" }];
  const commas = node.parent!.children.filter(({ type }) => type === ",");
  const comma = commas.find((each) => each.startIndex >= node.endIndex) ?? commas.at(-1);
  if (comma && after?.equals(comma))
    return [{ start: node.startIndex, end: comma.nextSibling!.startIndex, code: "" }];
  return [node, comma].flatMap((each) => (each ? { ...spanOf(each), code: "" } : []));
}
