import ts from "typescript";
import type { SourceEnum } from "../../2-read/enums.ts";
import { bitTagOf, nameIn } from "../../2-read/flag-lines.ts";
import { spanOf, walk } from "../../base/syntax/nodes.ts";
import type { LineContract } from "./contract.ts";

/** How each line of an enum is written. */
export function readLines({ declared, constObject, byName, model }: SourceEnum): LineContract[] {
  const standIns = new Set(model.flags?.standIns.map(({ name }) => name));
  return declared.map(({ node, name }) => {
    const initializer = constObject?.initializers.get(name) ?? node.initializer;
    const tag = model.flags && bitTagOf(node);
    const refersTo: string[] = [];
    let isOnlyNames = initializer !== undefined;
    const visit = (part: ts.Node): boolean => {
      const named = ts.isExpression(part) ? nameIn(part, node) : undefined;
      if (named !== undefined && byName.has(named)) {
        refersTo.push(named);
        return false;
      }
      const joins =
        ts.isBinaryExpression(part) ||
        ts.isParenthesizedExpression(part) ||
        part.kind === ts.SyntaxKind.BarToken;
      isOnlyNames &&= joins;
      return true;
    };
    if (initializer) walk(initializer, visit);
    return {
      name,
      nameSpan: spanOf(node.name),
      initializer: initializer && spanOf(initializer),
      bitTag: tag && { start: tag.start, end: tag.end },
      refersTo,
      follows: isOnlyNames || (standIns.has(name) && refersTo.length === 0),
      isBigInt: typeof constObject?.values.get(name) === "bigint",
    };
  });
}
