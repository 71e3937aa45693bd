/** Calls of the library: text, lists and sets. */
import ts from "typescript";
import {
  BOOLEAN,
  call,
  cast,
  DOUBLE,
  INSTANT,
  INT,
  isLiteral,
  LONG,
  nullable,
  STRING,
} from "../../../behaviour/build.ts";
import { nodesIn } from "../../../behaviour/flow.ts";
import type { Expression, Library, Type } from "../../../behaviour/model.ts";
import type { SupportName } from "../../../behaviour/typescript-support.ts";
import { bareValue, dottedName } from "../../base/syntax/nodes.ts";
import { coerced } from "./conversions.ts";
import type { ExpressionReader } from "./expressions.ts";
import { refuse } from "./refusal.ts";

const OF_TEXT = new Map<string, Library>([
  ["trim", "trim"],
  ["toLowerCase", "lower"],
  ["toUpperCase", "upper"],
  ["startsWith", "startsWith"],
  ["endsWith", "endsWith"],
  ["includes", "includes"],
]);

export function methodCall(
  node: ts.CallExpression,
  name: string,
  receiver: Expression,
  reader: ExpressionReader,
): Expression {
  const { type } = receiver;
  const [first, second] = node.arguments;
  if ("item" in type && first) return ofList(node, name, receiver, type.item, reader);
  if (type.kind === "instant" && name === "getTime") return millisOf(receiver);
  const known = type.kind === "string" ? OF_TEXT.get(name) : undefined;
  const searches = /With$|^includes$/.test(name);
  if (!known || second || searches !== !!first) return refuse(node);
  return first
    ? call(known, BOOLEAN, receiver, reader.as(STRING, first))
    : call(known, STRING, receiver);
}

function ofList(
  node: ts.CallExpression,
  name: string,
  source: Expression,
  item: Type,
  reader: ExpressionReader,
): Expression {
  const [first, second] = node.arguments;
  if ((name === "includes" || name === "has") && !second) {
    const sought = coerced(reader.read(first!), item);
    // The languages disagree on whether a list that has NaN or -0 has it.
    return sought && item.kind !== "double"
      ? call("contains", BOOLEAN, source, sought)
      : refuse(node);
  }
  const operation = (["find", "filter", "some", "every"] as const).find((each) => each === name);
  if (name !== "reduce" && (!operation || second)) return refuse(node);
  const callback = bareValue(first!);
  const count = operation ? 1 : 2;
  if (!ts.isArrowFunction(callback) || ts.isBlock(callback.body)) return refuse(callback);
  if (callback.parameters.length !== count) return refuse(callback);
  const variable = reader.bind(callback.parameters.at(-1)!, item, false);
  const query = (body: Expression, type: Type): Expression => {
    // A lambda in Java sees no variable that changes.
    for (const each of nodesIn(body))
      if (each.kind === "variable" && reader.isMutable(each.name)) refuse(callback);
    return { kind: "query", operation: operation ?? "mask", source, variable, body, type };
  };
  if (operation) {
    const list: Type = { kind: "list", item };
    const type = operation === "find" ? nullable(item) : operation === "filter" ? list : BOOLEAN;
    return query(reader.test(callback.body), type);
  }

  const start = second && reader.read(second);
  const type = start && isLiteral(start, 0n) ? LONG : INT;
  if (!start || !isLiteral(start, type === LONG ? 0n : 0)) return refuse(node);
  const mask = reader.bind(callback.parameters[0]!, type, true);
  const step = reader.as(type, callback.body);
  const isJoin = step.kind === "binary" && step.operator === "|";
  return isJoin && step.left.kind === "variable" && step.left.name === mask
    ? query(step.right, type)
    : refuse(callback);
}

/** A double holds any date's milliseconds. */
export function millisOf(instant: Expression): Expression {
  return cast(DOUBLE, call("millis", LONG, instant));
}

/** `new Date()` or `new Set(…)`. */
export function made(node: ts.NewExpression, reader: ExpressionReader): Expression {
  const name = dottedName(node.expression);
  if (name === "Set") return setOf(node, reader);
  const isNow =
    name === "Date" && !node.arguments?.length && reader.typeAt(node).kind === "instant";
  return isNow ? call("now", INSTANT) : refuse(node);
}

/** Other languages keep a set in the order of the members. */
function setOf(node: ts.NewExpression, reader: ExpressionReader): Expression {
  const [first] = node.arguments ?? [];
  const type = reader.typeAt(node);
  if (type.kind !== "set") return refuse(node);
  if (!first) return { kind: "list", items: [], type };
  const list = reader.as({ ...type, kind: "list" }, first);
  if (list.kind === "query" && list.source.kind === "members") return { ...list, type };
  const members = reader.catalogue.types.subjectOf(type.item)!.model.members;
  const items = list.kind === "list" ? list.items : refuse(node);
  const places = items.map((item) =>
    members.findIndex(({ name }) => item.kind === "member" && item.name === name),
  );
  const { parent } = node;
  const isSearched = ts.isVariableDeclaration(parent)
    ? reader.catalogue.isOnlyUsedFor(parent, /^(has|size)$/)
    : ts.isPropertyAccessExpression(parent) && parent.name.text === "has";
  const isInOrder = places.every((place, index) => place > (places[index - 1] ?? -1));
  return isInOrder || (isSearched && !places.includes(-1))
    ? { kind: "list", items, type }
    : refuse(node);
}

/** A call of a function that an import has written. */
export function supportCall(
  name: SupportName,
  node: ts.CallExpression,
  reader: ExpressionReader,
): Expression {
  const [first, second] = node.arguments as readonly ts.Expression[] as [
    ts.Expression,
    ts.Expression,
  ];
  switch (name) {
    case "required":
      return reader.required(first);
    case "toInt":
    case "toLong":
      return cast(name === "toInt" ? INT : LONG, reader.as(DOUBLE, first));
    case "equalsIgnoreCase":
      return call(name, BOOLEAN, reader.as(STRING, first), reader.as(nullable(STRING), second));
    case "jvmText":
      return call(name, STRING, reader.as(DOUBLE, first));
    case "nonZero":
      return refuse(node);
  }
}
