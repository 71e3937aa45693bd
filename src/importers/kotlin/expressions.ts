import type { Node } from "web-tree-sitter";
import type { Argument, Expression, Form } from "../model.ts";
import { choice } from "../syntax/choice.ts";
import {
  firstFit,
  INT,
  integerParts,
  limitOf,
  LONG,
  realLiteral,
  UINT,
  ULONG,
  unescaped,
} from "../syntax/literals.ts";
import {
  access,
  childOf,
  childrenOf,
  constant,
  expressionReader,
  fieldOf,
  partsOf,
  spanOf,
  text,
  UNKNOWN,
} from "../syntax/nodes.ts";
import { nameOf, primitiveOf } from "./types.ts";

const ESCAPE = /\\(u[\da-fA-F]{4}|.)/g;
const OPERATORS = new Map(
  Object.entries({
    shl: "<<",
    shr: ">>",
    ushr: ">>>",
    and: "&",
    or: "|",
    xor: "^",
    "?:": "??",
    "===": "==",
    "!==": "!=",
  }),
);

export const expressionOf: (node: Node) => Expression = expressionReader(formOf);

export function argumentsOf(list: Node | undefined): Argument[] {
  return partsOf(list).map((argument) => {
    const parts = partsOf(argument);
    return {
      name: childOf(argument, "=") && nameOf(parts[0]),
      value: expressionOf(parts.at(-1) ?? argument),
    };
  });
}

/** What the body of a function or a getter gives, if that is one expression. */
export function returnedBy(body: Node | undefined): Expression | undefined {
  const [only] = partsOf(body);
  if (only?.type !== "block") return only && expressionOf(only);
  const [statement] = partsOf(only);
  const value = statement?.type === "return_expression" ? partsOf(statement).at(-1) : undefined;
  return value && expressionOf(value);
}

function formOf(node: Node): Form {
  const parts = partsOf(node);
  const part = (index: number): Expression => expressionOf(parts[index]!);
  switch (node.type) {
    case "number_literal": {
      const [value, suffix] = integerParts(node.text) ?? [];
      const types = suffix?.includes("u") ? [UINT, ULONG] : [INT, LONG];
      return constant(
        value === undefined
          ? undefined
          : firstFit(value, types.slice(suffix?.includes("l") ? 1 : 0)),
      );
    }
    case "float_literal":
      return constant(realLiteral(node.text));
    case "character_literal":
      return text(unescaped(node.text.slice(1, -1), ESCAPE), "char");
    case "string_literal":
    case "multiline_string_literal":
      return template(node);
    case "identifier":
    case "this_expression":
      if (node.text === "null") return constant({ kind: "null" });
      if (/^(true|false)$/.test(node.text))
        return constant({ kind: "boolean", value: node.text === "true" });
      return { kind: "name", path: [nameOf(node)] };
    case "navigation_expression":
      return suffixed(parts[0]!, (target) => navigation(node, target, nameOf(parts[1])));
    case "parenthesized_expression":
    case "spread_expression":
      return part(0);
    case "unary_expression": {
      const operator = fieldOf(node, "operator")?.type ?? "";
      return operator === "!!"
        ? { kind: "not-null", operand: part(0) }
        : { kind: "unary", operator, operand: part(0) };
    }
    case "binary_expression":
    case "infix_expression": {
      const written = (fieldOf(node, "operator") ?? parts[1])!.text;
      // Unlike Java's, a character plus a number is a character.
      if (parts[0]!.type === "character_literal") return UNKNOWN;
      return {
        kind: "binary",
        operator: OPERATORS.get(written) ?? written,
        left: part(0),
        right: part(parts.length - 1),
      };
    }
    case "if_expression":
      return parts.length === 3
        ? { kind: "conditional", test: part(0), whenTrue: part(1), whenFalse: part(2) }
        : UNKNOWN;
    case "when_expression": {
      const [subject, ...more] = partsOf(childOf(node, "when_subject"));
      const cases = childrenOf(node, "when_entry").map((entry) => {
        const labels = partsOf(entry).map(expressionOf);
        return { value: labels.pop()!, labels };
      });
      const hasGuard = childrenOf(node, "when_entry").some((entry) => childOf(entry, "if"));
      return subject && more.length === 0 && !hasGuard
        ? choice(expressionOf(subject), cases, spanOf(node))
        : UNKNOWN;
    }
    case "collection_literal":
      return { kind: "list", items: parts.map(expressionOf) };
    case "call_expression":
      return call(node);
    default:
      return UNKNOWN;
  }
}

function navigation(node: Node, target: Expression, name: string): Form {
  if (!childOf(node, ".")) return UNKNOWN;
  if (name === "Companion") return target;
  const isChar = target.kind === "constant" && target.value.kind === "char";
  if (isChar && name === "code") return { kind: "cast", type: INT, operand: target };
  const limit =
    target.kind === "name" ? limitOf(primitiveOf(target.path.join(".")), name) : undefined;
  return limit ? constant(limit) : access(target, name);
}

function call(node: Node): Form {
  const [callee, ...rest] = partsOf(node).filter(({ type }) => type !== "type_arguments");
  if (
    !callee ||
    rest.length !== 1 ||
    rest[0]!.type !== "value_arguments" ||
    /[(,]\s*\*/.test(rest[0]!.text)
  )
    return UNKNOWN;
  const items = argumentsOf(rest[0]).map(({ value }) => value);
  if (/^((list|set|array|[a-z]+Array)Of|empty(List|Set|Array))$/.test(callee.text))
    return { kind: "list", items, isSet: callee.text === "setOf" };
  const pairs = items.flatMap((item) =>
    item.kind === "binary" && item.operator === "to" ? item : [],
  );
  if (callee.text === "mapOf" && pairs.length === items.length)
    return {
      kind: "map",
      keys: pairs.map(({ left }) => left),
      values: pairs.map(({ right }) => right),
    };
  if (items.length > 0) return UNKNOWN;
  if (callee.type === "identifier") return { kind: "name", path: [`${nameOf(callee)}()`] };
  const [target, method] = callee.type === "navigation_expression" ? partsOf(callee) : [];
  if (!target || !method) return UNKNOWN;
  return suffixed(target, (operand) => methodCall(operand, method));
}

/** A suffix binds tighter than a sign, but the grammar reads `-1.inv()` as `(-1).inv()`. */
function suffixed(node: Node, apply: (target: Expression) => Form): Form {
  if (/^(binary|infix|if)_expression$/.test(node.type)) return UNKNOWN;
  const target = expressionOf(node);
  if (!/^[-+!]/.test(node.text)) return apply(target);
  if (target.kind !== "unary" || /^.\s*[-+!]/.test(node.text)) return UNKNOWN;
  return { ...target, operand: { ...apply(target.operand), span: target.span } };
}

function methodCall(operand: Expression, method: Node): Form {
  if (method.text === "inv") return { kind: "unary", operator: "~", operand };
  if (/^(lower|upper)case$/.test(method.text))
    return { kind: "unary", operator: method.text.slice(0, 5), operand };
  const type = primitiveOf(/^to(\w+)$/.exec(method.text)?.[1] ?? "");
  if (type?.kind === "string") return { kind: "text", parts: [operand] };
  return type ? { kind: "cast", type, operand } : UNKNOWN;
}

/** The grammar does not always mark `$name`, so the text between the `${…}` is read here. */
function template(node: Node): Form {
  const quotes = node.type === "string_literal" ? 1 : 3;
  if (!node.text.startsWith('"')) return UNKNOWN;
  const span = spanOf(node);
  const parts: Expression[] = [];
  const addText = (from: number, to: number): void => {
    const body = node.text.slice(from - span.start, to - span.start).replace(/\r\n?/g, "\n");
    const pieces =
      quotes === 1
        ? /\\u.{4}|\\.|\$[\p{L}_][\p{L}\p{N}_]*|\$|[^\\$]+/gu
        : /\$[\p{L}_][\p{L}\p{N}_]*|\$|[^$]+/gu;
    for (const piece of body.match(pieces) ?? []) {
      if (/^\$./.test(piece)) parts.push({ kind: "name", path: [piece.slice(1)], span });
      else parts.push({ ...text(quotes === 1 ? unescaped(piece, ESCAPE) : piece), span });
    }
  };
  let from = span.start + quotes;
  for (const each of childrenOf(node, "interpolation").filter((part) =>
    part.text.startsWith("${"),
  )) {
    addText(from, each.startIndex);
    parts.push(expressionOf(partsOf(each)[0] ?? each));
    from = each.endIndex;
  }
  addText(from, span.end - quotes);
  return { kind: "text", parts };
}
