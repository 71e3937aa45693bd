import ts from "typescript";
import type { Rule } from "../site/rewrite.ts";

/** What a merged namespace held is static now, and the class's other code must say so. */
export const namespaceSiblings: Rule = (node, site) => {
  const subject = ts.isIdentifier(node) ? site.plan.staticUses.get(node) : undefined;
  const why = "The namespace is now part of the class, so its contents are statics.";
  return subject && { why, parts: [`${subject.name}.${node.getText()}`] };
};
