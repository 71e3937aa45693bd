/** A helper as a method: as it was written, or with each case of its switch as a member's answer. */
import type { Moved } from "../../../generator/6-emit/csharp/replacement.ts";
import { nameOf } from "../../../importers/csharp/types.ts";
import { childOf } from "../../../importers/syntax/nodes.ts";
import type { Edit } from "../edits.ts";
import type { Case } from "../fold/cases.ts";
import type { Helper } from "../fold/find.ts";
import { modifiersOf } from "../program/syntax.ts";
import { extentOf } from "../../editing/extents.ts";
import { nodesOf, splitBody } from "./answers.ts";
import type { Tools } from "./contents.ts";
import { receiverEdits, usesOf } from "./receiver.ts";

export function methodOf(helper: Helper, tools: Tools): Moved {
  const { symbol, body, isNullable, receiver } = helper;
  const { node } = symbol;
  const { item, home, render } = tools;
  const self = home.isClass ? "this" : "Value";
  const own = isNullable ? [] : receiverEdits(helper, self, tools);
  const kept = modifiersOf(node).filter((each) => /^(async|unsafe)$/.test(each));
  const modifiers = [item.access, ...(isNullable ? ["static"] : []), ...kept].join(" ");
  const edits: Edit[] = [
    {
      start: childOf(node, "modifier")!.startIndex,
      end: symbol.type!.startIndex,
      code: `${modifiers} `,
    },
    isNullable
      ? { start: receiver.node!.startIndex, end: receiver.type!.startIndex, code: "" }
      : withoutReceiver(helper),
    ...(isNullable ? [] : docEdits(helper, tools)),
  ];
  // A case of a helper that takes `null` cannot have a member in the place of its parameter.
  const isTied = (each: Case): boolean =>
    isNullable && nodesOf(each.outcome).some((one) => usesOf(helper, one, tools).length > 0);
  const cases =
    helper.cases && ![...helper.cases.byMember.values()].some(isTied) ? helper.cases : undefined;
  const extent = extentOf(node);
  const code = cases
    ? [
        render({ start: extent.start, end: body.previousNamedSibling!.endIndex }, edits),
        splitBody(helper, cases, own, tools),
        render({ start: node.endIndex, end: extent.end }),
      ]
    : render(extent, [...edits, ...own]);
  return { kind: "method", access: item.access, isStatic: isNullable, code };
}

function withoutReceiver({ receiver: { node }, parameters: [second] }: Helper): Edit {
  const next = node!.nextSibling!;
  return second
    ? { start: node!.startIndex, end: next.nextSibling!.startIndex, code: "" }
    : { start: node!.parent!.startIndex + 1, end: node!.parent!.endIndex - 1, code: "" };
}

/** The doc comment loses the parameter that the method no longer has. */
function docEdits({ symbol: { node }, receiver }: Helper, { draft }: Tools): Edit[] {
  const { text } = draft.program.fileOf(node);
  const start = extentOf(node).start;
  const name = nameOf(receiver.name);
  const tags = new RegExp(
    `///[ \\t]*<param name="${name}"(/>|>[^]*?</param>)[ \\t]*\\r?\\n[ \\t]*|<paramref name="${name}" ?/>`,
    "g",
  );
  return [...text.slice(start, node.startIndex).matchAll(tags)].map(({ 0: tag, index }) => ({
    start: start + index,
    end: start + index + tag.length,
    code: tag.startsWith("<") ? name : "",
  }));
}
