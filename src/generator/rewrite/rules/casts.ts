import ts from "typescript";
import { operand, PRIMITIVE, tight, type Rule } from "../rewrite.ts";
import { enumTypeText, nullishText } from "../type-text.ts";

/** `text as E` does not make an instance. It is looked up, or stays a value and is typed as one. */
export const casts: Rule = (node, site) => {
  if (!ts.isAssertionExpression(node) || ts.isConstTypeReference(node.type)) return undefined;
  const type = site.classType(site.types.typeAt(node.type));
  if (!type || site.held(node)) return undefined;
  if (site.want(node).kind === "member") return { parts: [operand(node.expression, PRIMITIVE)] };
  const values = `${enumTypeText(type, node, site)}["value"]${nullishText(type)}`;
  return {
    why: "This stays a plain value, so it gets the type of the values.",
    parts: [tight(node.expression, PRIMITIVE), ` as ${values}`],
    isLoose: true,
  };
};
