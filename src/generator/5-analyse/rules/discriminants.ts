import ts from "typescript";
import { isObject } from "../../2-read/enum-types.ts";
import type { Rule } from "../site/rewrite.ts";
import type { Site } from "../site/site.ts";

/** The compiler narrows a union by a literal property, and never by an instance. */
export const discriminants: Rule = (node, site) => {
  if (ts.isUnionTypeNode(node)) check(site.types.typeAt(node), undefined, node, site);
  else if (
    ts.isPropertyAccessExpression(node) &&
    site.held(node) &&
    !site.types.memberNamedBy(node)
  ) {
    const isCompared = ts.isSwitchStatement(node.parent) || ts.isBinaryExpression(node.parent);
    if (isCompared) check(site.types.typeAt(node.expression), node.name.text, node, site);
  }
  return undefined;
};

function check(type: ts.Type, only: string | undefined, node: ts.Node, site: Site): void {
  const [first, ...rest] = type.isUnion() ? type.types.filter(isObject) : [];
  if (!first || rest.length === 0 || site.checker.isArrayType(first)) return;
  const keysOf = (each: ts.Type): string =>
    each
      .getProperties()
      .map(({ name }) => name)
      .join();
  // Rows of one shape, as `as const` makes them, are not told apart by anything.
  if (only !== undefined && rest.every((each) => keysOf(each) === keysOf(first))) return;
  for (const property of first.getProperties()) {
    if ((only ?? property.name) !== property.name) continue;
    const own = site.checker.getTypeOfSymbol(property);
    const subject = site.types.of(own)?.subject;
    const differs = (other: ts.Type): boolean => {
      const same = subject && other.getProperty(property.name);
      return !!same && site.checker.getTypeOfSymbol(same) !== own;
    };
    if (subject && rest.some(differs)) {
      site.obstruct(
        subject,
        node,
        `\`${property.name}\` tells the parts of a union apart, which an instance cannot`,
      );
    }
  }
}
