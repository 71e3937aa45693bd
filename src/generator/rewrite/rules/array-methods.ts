import ts from "typescript";
import { methodCalledOn } from "../../syntax/nodes.ts";
import { PRIMITIVE, type Rule } from "../rewrite.ts";

/** The methods of an array that turn its elements into text. */
export const arrayMethods: Rule = (node, site) => {
  const receiver =
    ts.isCallExpression(node) &&
    ts.isPropertyAccessExpression(node.expression) &&
    node.expression.expression;
  const method = receiver && methodCalledOn(receiver);
  if (!method || !/^(join|toString|toLocaleString|sort|toSorted)$/.test(method.name))
    return undefined;
  const type = site.types.typeAt(receiver).getNonNullableType();
  if (!site.checker.isArrayLikeType(type)) return undefined;
  if (!/sort/i.test(method.name)) site.setWant(receiver, PRIMITIVE);
  else if (method.call.arguments.length === 0) {
    for (const subject of site.types.enumsOf(type.getNumberIndexType() ?? type)) {
      site.obstruct(
        subject,
        node,
        "without a comparison, this would sort by name instead of by value",
      );
    }
  }
  return undefined;
};
