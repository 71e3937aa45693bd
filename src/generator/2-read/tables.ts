/** Finds the constants that are keyed by an enum. */
import ts from "typescript";
import type { Member } from "../base/model/model.ts";
import {
  bareValue,
  isWritten,
  methodCalledOn,
  soleConstant,
  type NamedConstant,
} from "../base/syntax/nodes.ts";
import type { EnumTypes } from "./enum-types.ts";
import type { SourceEnum } from "./enums.ts";
import { evaluate } from "./evaluate.ts";

export interface Row {
  /** The property, or the pair of a `Map`. */
  readonly node: ts.Node;
  readonly value: ts.Expression | ts.MethodDeclaration;
}

export interface Table {
  readonly subject: SourceEnum;
  readonly statement: ts.Statement;
  readonly declaration: NamedConstant;
  readonly isMap: boolean;
  readonly literal: ts.ObjectLiteralExpression | ts.ArrayLiteralExpression;
  readonly rows: ReadonlyMap<Member, Row>;
  /** The type written for the whole table, as an annotation, an assertion or with `satisfies`. */
  readonly writtenType: ts.TypeNode | undefined;
  /** The type written for a row, if the table has that type and does not only satisfy it. */
  readonly rowType: ts.TypeNode | undefined;
  /** Whether its type says that rows may be missing. */
  readonly isPartial: boolean;
}

/** Only a table in its enum's own file counts. */
export function readTable(statement: ts.Statement, types: EnumTypes): Table | undefined {
  const table = readAnyTable(statement, types);
  return table?.subject.file === statement.getSourceFile() ? table : undefined;
}

export function readAnyTable(statement: ts.Statement, types: EnumTypes): Table | undefined {
  const declaration = soleConstant(statement);
  if (!declaration) return undefined;
  const value = bareValue(declaration.initializer);
  const isMap = ts.isNewExpression(value) && value.expression.getText() === "Map";
  const literal = isMap ? value.arguments?.[0] && bareValue(value.arguments[0]) : value;
  const pairs = literal && (isMap ? pairsOfMap(literal) : pairsOfObject(literal));
  if (!pairs) return undefined;

  const assertion = assertionOn(declaration.initializer);
  const writtenType = declaration.type ?? assertion?.type;
  const shape = writtenType && shapeOf(writtenType);
  const [mapKey, mapValue] = (isMap && value.typeArguments) || [];
  const keyType = shape?.key ?? mapKey;
  const typed = keyType && types.pure(types.typeAt(keyType));
  const firstKey = pairs[0]?.key;
  const subject = typed?.subject ?? (firstKey && types.memberNamedBy(firstKey)?.subject);
  const isOnlySatisfied = !declaration.type && !!assertion && ts.isSatisfiesExpression(assertion);
  // Keyed by `string`, say, it is a dictionary that happens to start with the enum's values.
  if (!subject || pairs.length === 0 || (keyType && !typed && !isOnlySatisfied)) return undefined;

  const byKey = new Map(subject.model.members.map((member) => [String(member.value), member]));
  const rows = new Map<Member, Row>();
  for (const { key, ...row } of pairs) {
    const named = types.memberNamedBy(key);
    const text =
      ts.isIdentifier(key) && !ts.isComputedPropertyName(key.parent) ? key.text : evaluate(key);
    const spelled = typed && text !== undefined ? byKey.get(String(text)) : undefined;
    const member = named?.subject === subject ? named.member : spelled;
    if (!member || rows.has(member)) return undefined;
    rows.set(member, row);
  }
  return {
    subject,
    statement,
    declaration,
    isMap,
    literal: literal as Table["literal"],
    rows,
    writtenType,
    rowType: isOnlySatisfied ? undefined : (shape?.value ?? mapValue),
    isPartial: shape?.isPartial === true || typed?.isWhole === false,
  };
}

type Pair = Row & { readonly key: ts.Expression };

function pairsOfObject(literal: ts.Expression): Pair[] | undefined {
  if (!ts.isObjectLiteralExpression(literal)) return undefined;
  const pairs = literal.properties.flatMap((node) => {
    if (!ts.isPropertyAssignment(node) && !ts.isMethodDeclaration(node)) return [];
    const key = ts.isComputedPropertyName(node.name) ? node.name.expression : node.name;
    const value = ts.isPropertyAssignment(node) ? node.initializer : node;
    return [{ node, key: key as ts.Expression, value }];
  });
  return pairs.length === literal.properties.length ? pairs : undefined;
}

function pairsOfMap(literal: ts.Expression): Pair[] | undefined {
  if (!ts.isArrayLiteralExpression(literal)) return undefined;
  const pairs = literal.elements.flatMap((node) => {
    const pair = bareValue(node);
    const [key, value, extra] = ts.isArrayLiteralExpression(pair) ? pair.elements : [];
    const isPair = key && value && !extra && !ts.isSpreadElement(value) && !ts.isIdentifier(key);
    return isPair ? [{ node, key, value }] : [];
  });
  return pairs.length === literal.elements.length ? pairs : undefined;
}

function assertionOn(
  node: ts.Expression,
): ts.AssertionExpression | ts.SatisfiesExpression | undefined {
  if (ts.isCallExpression(node)) return node.arguments[0] && assertionOn(node.arguments[0]);
  if (ts.isParenthesizedExpression(node)) return assertionOn(node.expression);
  if (!ts.isAssertionExpression(node) && !ts.isSatisfiesExpression(node)) return undefined;
  return ts.isConstTypeReference(node.type) ? assertionOn(node.expression) : node;
}

interface Shape {
  readonly key: ts.TypeNode;
  readonly value: ts.TypeNode | undefined;
  readonly isPartial: boolean;
}

/** The key and the value of `Record<K, V>`, `Map<K, V>` or a mapped type, however wrapped. */
function shapeOf(node: ts.TypeNode): Shape | undefined {
  if (ts.isMappedTypeNode(node)) {
    const key = node.typeParameter.constraint;
    return key && { key, value: node.type, isPartial: node.questionToken !== undefined };
  }
  if (ts.isTypeLiteralNode(node)) {
    const index = node.members.find(ts.isIndexSignatureDeclaration);
    const key = index?.parameters[0]?.type;
    return key && { key, value: index.type, isPartial: true };
  }
  if (!ts.isTypeReferenceNode(node) || !node.typeArguments) return undefined;
  const name = node.typeName.getText();
  const [first, second] = node.typeArguments;
  if (first && /^(Record|Map|ReadonlyMap)$/.test(name)) {
    return { key: first, value: second, isPartial: false };
  }
  const inner = first && /^(Readonly|Partial)$/.test(name) ? shapeOf(first) : undefined;
  return inner && { ...inner, isPartial: inner.isPartial || name === "Partial" };
}

export function changesTable(use: ts.Node): boolean {
  if (/^(set|delete|clear)$/.test(methodCalledOn(use)?.name ?? "")) return true;
  for (let node = methodCalledOn(use)?.call ?? use; !isWritten(node); node = node.parent) {
    const { parent } = node;
    const isInner =
      ts.isElementAccessExpression(parent) ||
      ts.isPropertyAccessExpression(parent) ||
      ts.isNonNullExpression(parent);
    if (!isInner || parent.expression !== node) return false;
  }
  return true;
}
