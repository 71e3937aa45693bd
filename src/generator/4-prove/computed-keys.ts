/** A key that is worked out at run time can reach any property, whatever that property's type. */
import ts from "typescript";
import { alternativesOf, isAnything } from "../2-read/enum-types.ts";
import { isWritten } from "../base/syntax/nodes.ts";
import type { Check, Inquiry } from "./inquiry.ts";

export const computedKeys: Check = (node, inquiry) => {
  const { types, checker, data } = inquiry;
  if (ts.isElementAccessExpression(node)) {
    // The compiler gives up on a key that it cannot match, and calls the result `any`.
    const isBlind =
      !types.enumNamedBy(node.expression) &&
      (isAnything(types.typeAt(node)) || isForced(node, inquiry));
    const owner = types.typeAt(node.expression);
    if (!isBlind || checker.getIndexInfosOfType(owner).length > 0) return;
    inquiry.inspected.push(node.expression);
    inquiry.doubt(
      data.of(owner),
      node,
      (name) => `a computed key reaches ${name} here without its type`,
    );
  }
  if (!ts.isPropertyAssignment(node) || !ts.isComputedPropertyName(node.name)) return;
  const [key, value] = [types.typeAt(node.name.expression), types.typeAt(node.initializer)];
  // The compiler checks a key that it knows, and `Form[Key]` fits whatever `Key` is.
  if (
    key.isLiteral() ||
    key.flags & ts.TypeFlags.ESSymbolLike ||
    value.flags & ts.TypeFlags.IndexedAccess
  )
    return;
  const keys = alternativesOf(checker.getBaseConstraintOfType(key) ?? key);
  const mayBe = ({ name }: ts.Symbol): boolean =>
    keys.some((each) => !each.isLiteral() || `${each.value as string}` === name);
  const { parent } = node;
  const filled = [
    checker.getContextualType(parent) ?? [],
    ...parent.properties
      .filter(ts.isSpreadAssignment)
      .map(({ expression }) => types.typeAt(expression)),
  ].flat();
  const subjects = filled
    .flatMap(alternativesOf)
    .flatMap((type) => type.getProperties().filter(mayBe))
    .flatMap((property) => [...data.of(checker.getTypeOfSymbol(property))])
    .filter((subject) => !data.of(value).has(subject));
  inquiry.doubt(
    new Set(subjects),
    node,
    (name) => `a computed key can put a plain value where ${name} belongs`,
  );
};

/** `row[key] = value as never` silences the compiler about every property that the key can be. */
function isForced(node: ts.Node, { types }: Inquiry): boolean {
  const { parent } = node;
  const value = ts.isBinaryExpression(parent) && isWritten(node) && parent.right;
  return (
    !!value &&
    ts.isAssertionExpression(value) &&
    !!(types.typeAt(value).flags & (ts.TypeFlags.Never | ts.TypeFlags.Any))
  );
}
