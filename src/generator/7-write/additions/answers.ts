/** Puts the yes or no of a helper beside each member, with the comments that explained it. */
import ts from "typescript";
import type { Helper } from "../../2-read/helpers.ts";
import type { Analysis } from "../../5-analyse/site/analysis.ts";
import type { Sorting } from "../../5-analyse/site/plan.ts";
import type { Cell, Member, Overrides } from "../../base/model/model.ts";
import { commentSource } from "../../base/syntax/comments.ts";
import { spanOf, walk } from "../../base/syntax/nodes.ts";
import { commentsAt } from "../../base/syntax/trivia.ts";

export function answersFor(
  { members, lists }: Sorting,
  { fn }: Helper,
  { definition: { types } }: Analysis,
): { overrides: Overrides; comments: string[] } {
  const { text } = fn.getSourceFile();
  const places = new Map<Member, ts.Node>();
  const comments = new Map<number, { text: string; owner: Member | undefined }>();
  for (const root of [fn.body, ...lists]) {
    walk(root, (node) => {
      // What a default clause says is about the switch, which goes.
      if (ts.isDefaultClause(node)) return false;
      const named = types.memberNamedBy(node)?.member;
      if (named && !places.has(named)) places.set(named, node);
      const clause = ts.findAncestor(node, ts.isCaseClause);
      const owner = clause && types.memberNamedBy(clause.expression)?.member;
      const own =
        node === root && ts.isBlock(node)
          ? []
          : [...commentsAt(text, node.pos), ...commentsAt(text, node.end)];
      for (const span of own.filter(({ start }) => start < root.end))
        if (owner || !comments.has(span.start))
          comments.set(span.start, { text: commentSource(text, span), owner });
      return true;
    });
  }
  const commentsOf = (member: Member | undefined): string[] =>
    [...comments]
      .sort(([a], [b]) => a - b)
      .flatMap(([, each]) => (each.owner === member ? each.text : []));
  const cells = new Map(
    [...members].map(([member, answer]): [Member, Cell] => [
      member,
      {
        code: `${answer}`,
        span: spanOf(places.get(member) ?? fn.body),
        comments: commentsOf(member),
      },
    ]),
  );
  return {
    overrides: { type: "boolean", arguments: undefined, isSorting: true, cells, local: "" },
    comments: commentsOf(undefined),
  };
}
