/**
 * Asking for the types of a whole file takes as long as checking it. Plain style and a class beside the
 * values change little but the code that names them, so in most files only that is looked at.
 */
import ts from "typescript";
import { reachedFrom } from "../1-load/import-graph.ts";
import type { Site } from "./site/site.ts";

export interface Spots {
  /** The nodes from each name up to the statement, or the like, that it stands in. */
  readonly examined: ReadonlySet<ts.Node>;
  /** Those, and all around them. */
  readonly marked: ReadonlySet<ts.Node>;
}

export function spotsOf(site: Site): Spots {
  const { infoUses, visitedParts, tableReads, helperUses } = site.plan;
  const named = site.definition.enums
    .filter((each) => site.isReplaced(each))
    .flatMap(({ declarations }) => site.definition.references.to(declarations[0].name))
    .filter((use) => !isOnlyCompared(use, site));
  const planned = [infoUses, visitedParts, tableReads, helperUses].flatMap((each) => [
    ...each.keys(),
  ]);
  const examined = reachedFrom([...named, ...planned], (node) => {
    // A function's result may need its type written out.
    const fn = ts.isReturnStatement(node) && ts.findAncestor(node, ts.isFunctionLike);
    return fn ? [fn] : isBoundary(node) || !node.parent ? [] : [node.parent];
  });
  return { examined, marked: reachedFrom(examined, ({ parent }) => (parent ? [parent] : [])) };
}

/** Whether no rewrite inside a node depends on the code around it. */
export function isBoundary(node: ts.Node): boolean {
  return (
    ts.isStatement(node) ||
    ts.isClassElement(node) ||
    ts.isJsxChild(node) ||
    ts.isJsxAttribute(node) ||
    ts.isFunctionLike(node)
  );
}

function isOnlyCompared({ parent }: ts.Node, { types }: Site): boolean {
  const place = parent.parent;
  if (!place) return false;
  const isCompared =
    ts.isCaseClause(place) ||
    (ts.isBinaryExpression(place) && /^[!=]==?$/.test(place.operatorToken.getText()));
  return isCompared && !!types.memberNamedBy(parent);
}
