/** Objects and maps that are keyed by members. */
import ts from "typescript";
import { inOrder, type Member } from "../../../decisions/model.ts";
import { isWritten } from "../../base/syntax/nodes.ts";
import { subjectOfItems } from "./lists.ts";
import { constantOf, keyOf, type Lookups } from "./lookups.ts";
import type { Subject, Table } from "./model.ts";
import type { Recogniser } from "./recogniser.ts";
import { isStrict, literalValue, unwrapped } from "./values.ts";

export function mapAt(
  node: ts.NewExpression,
  recogniser: Recogniser,
  lookups: Lookups,
): Table | undefined {
  const keys = rowsOf(node).flatMap(({ elements }) => elements[0] ?? []);
  const subject = subjectOfItems(keys, node, recogniser, lookups);
  if (!subject) return undefined;
  const members = inOrder(
    subject,
    keys.flatMap((key) => recogniser.memberOf(key, subject) ?? []),
  );
  return { kind: "table", node, subject, members, isExhaustive: false };
}

/** The pairs in `new Map([[key, value], …])`. */
export function rowsOf({
  expression,
  arguments: given,
}: ts.NewExpression): ts.ArrayLiteralExpression[] {
  const rows = ts.isIdentifier(expression) && expression.text === "Map" && given?.[0];
  const list = rows && unwrapped(rows);
  if (!list || !ts.isArrayLiteralExpression(list)) return [];
  return list.elements.map(unwrapped).filter(ts.isArrayLiteralExpression);
}

export function objectAt(
  node: ts.ObjectLiteralExpression,
  recogniser: Recogniser,
  lookups: Lookups,
): Table | undefined {
  const { checker, program } = recogniser;
  const names = node.properties.flatMap(({ name }) => name ?? []);
  const [naming] = names
    .filter(ts.isComputedPropertyName)
    .flatMap(({ expression }) => recogniser.named(expression) ?? []);
  if (!naming && !names.some((name) => recogniser.isValue(keyText(name)))) return undefined;
  if (isWritten(node)) return undefined;

  const contextual = checker.getContextualType(node);
  const expected = contextual && checker.getNonNullableType(contextual);
  const keyType = expected && keyTypeOf(expected);
  const declared = keyType && recogniser.subjectOfType(keyType, constantOf(node)?.type);
  const reads = lookups.on(node).filter(ts.isElementAccessExpression);
  const readBy = reads.map((read) =>
    recogniser.named(keyOf(read)) ? undefined : recogniser.subjectOf(keyOf(read)),
  );
  const subject = naming?.subject ?? declared ?? readBy.find(Boolean);
  if (!subject || recogniser.declares(node, subject)) return undefined;
  const members = inOrder(
    subject,
    names.flatMap((name) => memberAt(name, subject, recogniser) ?? []),
  );
  if (members.length === 0) return undefined;

  const isRequired =
    declared === subject &&
    !isAsserted(node) &&
    expected!.getProperties().every(({ flags }) => !(flags & ts.SymbolFlags.Optional));
  // Reading a key that the object's type lacks is an implicit `any`.
  const isReadStrictly = (read: ts.ElementAccessExpression, index: number): boolean => {
    const type = checker.getTypeAtLocation(read.expression);
    return (
      readBy[index] === subject &&
      !ts.isAssertionExpression(read.argumentExpression) &&
      !(type.flags & ts.TypeFlags.Any) &&
      !keyTypeOf(type) &&
      checker.getIndexInfosOfType(type).length === 0
    );
  };
  const isExhaustive =
    isRequired || (isStrict(program, "noImplicitAny") && reads.some(isReadStrictly));
  return { kind: "table", node, subject, members, isExhaustive };
}

function keyText(name: ts.PropertyName): string | number | undefined {
  return ts.isComputedPropertyName(name) ? literalValue(name.expression) : name.text;
}

function memberAt(
  name: ts.PropertyName,
  subject: Subject,
  recogniser: Recogniser,
): Member | undefined {
  return ts.isComputedPropertyName(name)
    ? recogniser.memberOf(name.expression, subject)
    : recogniser.memberWith(name.text, subject);
}

/** The `K` of `Record<K, V>` and of any other mapped type. */
function keyTypeOf(type: ts.Type): ts.Type | undefined {
  const isMapped =
    type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped;
  if (!isMapped) return undefined;
  // The checker has no public way to it, and fills it in along with the properties.
  type.getProperties();
  return (type as ts.Type & { constraintType?: ts.Type }).constraintType;
}

/** `{ … } as Record<E, V>` compiles with keys missing. */
function isAsserted(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isAssertionExpression(parent) && !ts.isConstTypeReference(parent.type)) return true;
  return (
    (ts.isParenthesizedExpression(parent) || ts.isAssertionExpression(parent)) && isAsserted(parent)
  );
}
