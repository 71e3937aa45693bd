import ts from "typescript";
import type { Called } from "../../../decisions/names.ts";
import { siblingsOf, withParentheses } from "../../base/syntax/nodes.ts";
import type { Chain, List } from "../decisions/model.ts";

export function calledAt(place: Chain | List): Called {
  if (place.kind === "list" && place.constant) return { list: place.constant.name.getText() };
  const isWhole =
    place.kind === "list" ||
    (!place.isNegated && place.operands.length === place.comparisons.length);
  const node = place.kind === "list" ? place.calls[0] : place.node;
  if (!node || !isWhole) return undefined;
  let { parent } = withParentheses(node);
  if (ts.isReturnStatement(parent) && siblingsOf(parent).length === 1)
    parent = parent.parent.parent;
  if (ts.isArrowFunction(parent)) parent = parent.parent;
  return { answer: (parent as ts.NamedDeclaration).name?.getText() ?? "" };
}
