import ts from "typescript";
import { methodCalledOn } from "../../base/syntax/nodes.ts";
import { PRIMITIVE, slice, tight, type Rule } from "../site/rewrite.ts";
import { elementsOf } from "./containers.ts";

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

/** A tuple of members has a union of instance types, which a value of the whole class does not fit. */
export const tupleSearches: Rule = (node, site) => {
  const method = ts.isPropertyAccessExpression(node) && methodCalledOn(node.expression);
  if (!method || !/^(includes|indexOf|lastIndexOf)$/.test(method.name)) return undefined;
  const [sought] = method.call.arguments;
  const type = site.types.typeAt(node.expression);
  const subject = site.checker.isTupleType(type) && elementsOf(type, site);
  if (!subject || subject.model.flags || !sought || site.types.memberNamedBy(sought))
    return undefined;
  const list = ` as readonly ${site.nameOf(subject, node)}[])`;
  return {
    why: "The list's type names each member apart, so it is widened to be searched.",
    parts: ["(", tight(node.expression), list, slice(node, node.expression.end, node.end)],
  };
};
