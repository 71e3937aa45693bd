/** Code that reaches an object's properties without naming them, so that their types do not apply. */
import ts from "typescript";
import { isOpaque } from "../../2-read/enum-types.ts";
import type { SourceEnum } from "../../2-read/enums.ts";
import { isCallOf } from "../../base/syntax/nodes.ts";
import type { Rule } from "../site/rewrite.ts";
import type { Site } from "../site/site.ts";

export const reflection: Rule = (node, site) => {
  const obstruct = (subjects: Iterable<SourceEnum>, reason: string): void => {
    for (const subject of subjects) site.obstruct(subject, node, reason);
  };
  const { types } = site;
  if (ts.isCallExpression(node) && isCallOf(node, "Object.assign")) {
    obstruct(overwrittenBy(node, site), "Object.assign copies plain values over its members");
  } else if (ts.isJsxSpreadAttribute(node) && isHostElement(node.parent.parent)) {
    const properties = types.typeAt(node.expression).getApparentProperties();
    obstruct(
      properties.flatMap((each) => types.enumsOf(site.checker.getTypeOfSymbol(each))),
      "a member is spread into the attributes of an element",
    );
  }
  return undefined;
};

function overwrittenBy(call: ts.CallExpression, { flows, types, checker }: Site): SourceEnum[] {
  const [first, ...sources] = call.arguments.map((each) => types.typeAt(each));
  if (!first || isOpaque(first)) return [];
  const target = checker.getApparentType(first);
  return sources.flatMap((source) => [...flows.lost(source, target)]);
}

function isHostElement({ tagName }: ts.JsxOpeningLikeElement): boolean {
  return ts.isIdentifier(tagName) && /^[a-z]/.test(tagName.text);
}
