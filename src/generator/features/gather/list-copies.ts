/** Turns each search of a list of members into a call, where the list serves nothing else. */
import ts from "typescript";
import type { Description } from "../../../decisions/model.ts";
import type { Definition } from "../../2-read/definition.ts";
import { isInside, soleConstant, spanOf, withParentheses } from "../../base/syntax/nodes.ts";
import type { List } from "../decisions/model.ts";
import { callInPlaceOf, copyOf, hasComment } from "./chain-copies.ts";
import type { Copy, Use } from "./model.ts";

/** What `indexOf` is compared with, and whether that asks for absence. */
const INDEX_TESTS = new Map([
  ...["!== -1", "!= -1", "> -1", ">= 0"].map((each): [string, boolean] => [each, false]),
  ...["=== -1", "== -1", "< 0"].map((each): [string, boolean] => [each, true]),
]);

/** A reason if it has to stay. */
export function listCopy(
  list: List & Description,
  { references, types, outsiders }: Definition,
): Copy | string {
  const { calls, constant, node } = list;
  if (calls.length === 0) return "the list is passed on as data, and not searched";
  if (hasComment(node.getSourceFile(), spanOf(node))) return "there are comments in the list";
  const uses = calls.flatMap((call) => useOf(call) ?? []);
  if (uses.length < calls.length) return "a position in the list is used";
  if (!constant) return { place: list, uses, spent: undefined };

  const statement = constant.parent.parent;
  if (!ts.isIdentifier(constant.name) || soleConstant(statement) !== constant)
    return "the list is not a constant of its own";
  if (outsiders.symbols.has(types.symbolAt(constant.name)!))
    return "code that the compiler does not check may import the list";
  const isAsked = (use: ts.Node): boolean =>
    calls.some(({ expression }) => isInside(use, expression));
  if (!references.to(constant.name).every(isAsked))
    return `\`${constant.name.text}\` is also used as a list`;
  return { place: list, uses, spent: statement as ts.Statement };
}

function useOf(call: ts.CallExpression): Use | undefined {
  const [tested, from] = call.arguments;
  if (
    !tested ||
    from ||
    ts.isSpreadElement(tested) ||
    !ts.isPropertyAccessExpression(call.expression)
  )
    return undefined;
  const { parent } = withParentheses(call);
  const isIndex = call.expression.name.text === "indexOf";
  const test =
    ts.isBinaryExpression(parent) && `${parent.operatorToken.getText()} ${parent.right.getText()}`;
  const isNegated = isIndex ? (test ? INDEX_TESTS.get(test) : undefined) : false;
  if (isNegated === undefined) return undefined;
  const node = isIndex ? parent : call;
  return {
    node,
    tested,
    splices: (callee) => [
      callInPlaceOf(node, (flips) => [callee(isNegated !== flips), "(", copyOf(tested), ")"]),
    ],
  };
}
