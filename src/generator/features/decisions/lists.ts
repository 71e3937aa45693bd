/** Arrays and sets of members. */
import ts from "typescript";
import { inOrder } from "../../../decisions/model.ts";
import { isWritten } from "../../base/syntax/nodes.ts";
import { constantOf, keyOf, type Lookups } from "./lookups.ts";
import type { List, Subject } from "./model.ts";
import type { Recogniser } from "./recogniser.ts";
import { literalValue, unwrapped } from "./values.ts";

export function listAt(
  node: ts.ArrayLiteralExpression,
  recogniser: Recogniser,
  lookups: Lookups,
): List | undefined {
  const subject = subjectOfItems(node.elements, node, recogniser, lookups);
  if (!subject || isWritten(node) || recogniser.declares(node, subject)) return undefined;
  const named = node.elements.map((element) => recogniser.memberOf(element, subject));
  const others = node.elements.filter((_, index) => !named[index]);
  const members = inOrder(
    subject,
    named.filter((member) => member !== undefined),
  );
  const calls = lookups.on(node).filter(ts.isCallExpression);
  // Nothing asks it, and it is a row of data or the start of a list that grows.
  if (calls.length === 0 && (members.length < 2 || !others.every(mayBeMembers))) return undefined;
  if (members.length === 0) return undefined;
  const place = { node, subject, members, isExhaustive: false };
  return {
    kind: "list",
    ...place,
    constant: constantOf(node),
    calls,
    hasOthers: others.length > 0,
  };
}

function mayBeMembers(element: ts.Expression): boolean {
  return ts.isSpreadElement(element) || /^(null|undefined)$/.test(unwrapped(element).getText());
}

/**
 * The subject of the elements of a list or the keys of a `Map`. Bare strings and numbers get it from
 * the type that is expected of them, or from the values that are looked up among them.
 */
export function subjectOfItems(
  items: readonly ts.Expression[],
  container: ts.Expression,
  recogniser: Recogniser,
  lookups: Lookups,
): Subject | undefined {
  for (const item of items) {
    const naming = recogniser.named(item);
    if (naming) return naming.subject;
  }
  const literal = items.find((item) => recogniser.isValue(literalValue(item)));
  if (!literal) return undefined;
  const expected = recogniser.checker.getContextualType(literal);
  return (
    (expected && recogniser.subjectOfType(expected, constantOf(container)?.type)) ??
    lookups
      .on(container)
      .map((lookup) => recogniser.subjectOf(keyOf(lookup)))
      .find((subject) => subject && recogniser.memberOf(literal, subject))
  );
}
