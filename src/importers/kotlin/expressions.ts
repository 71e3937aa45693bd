import type { Node } from "web-tree-sitter";
import type { Argument, Expression, Form } from "../model.ts";
import { jump, named, reference } from "../syntax/forms.ts";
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
import { chosen, valued, within } from "./statements.ts";
import { nameOf, primitiveOf } from "./types.ts";

const ESCAPE = /\\(u[\da-fA-F]{4}|.)/g;
/** What binds less tightly than a sign or a suffix, wherever the grammar puts it. */
const LOOSE = /^(binary|infix|if|in|range)_expression$/;
const OPERATORS = new Map(
  Object.entries({
    shl: "<<",
    shr: ">>",
    ushr: ">>>",
    and: "&",
    or: "|",
    xor: "^",
    "?:": "??",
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
      if (operator === "!!")
        return suffixed(parts[0]!, (operand) => ({ kind: "not-null", operand }));
      return LOOSE.test(parts[0]!.type) ? UNKNOWN : { kind: "unary", operator, operand: part(0) };
    }
    case "binary_expression":
    case "infix_expression": {
      const written = (fieldOf(node, "operator") ?? parts[1])!.text;
      // Unlike Java's, a character plus a number is a character.
      if (parts[0]!.type === "character_literal" && /^[-+]$/.test(written)) return UNKNOWN;
      if (parts[0]!.type === "if_expression") return UNKNOWN;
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
    case "when_expression":
      return chosen(node, expressionOf);
    case "in_expression":
      return within(part(0), node, expressionOf);
    case "index_expression":
      return suffixed(parts[0]!, (target) => ({
        kind: "call",
        target,
        name: "[]",
        items: parts.slice(1).map(expressionOf),
      }));
    case "block":
      return valued(parts, expressionOf);
    case "return_expression":
    case "throw_expression":
      return valued([node], expressionOf);
    case "annotated_lambda":
      return parts.length === 1 ? part(0) : UNKNOWN;
    case "lambda_literal": {
      const list = childOf(node, "lambda_parameters");
      const parameters = list ? partsOf(list).map((each) => nameOf(partsOf(each)[0])) : ["it"];
      const body = { ...valued(parts.slice(list ? 1 : 0), expressionOf), span: spanOf(node) };
      return { kind: "lambda", parameters, body };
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
  if (childOf(node, "::"))
    return name === "class" ? access(target, name) : reference(name, spanOf(node));
  if (!childOf(node, ".")) return safely(node, target, (each) => access(each, name));
  if (name === "Companion") return target;
  const isChar = target.kind === "constant" && target.value.kind === "char";
  if (isChar && name === "code") return { kind: "cast", type: INT, operand: target };
  const limit =
    target.kind === "name" ? limitOf(primitiveOf(target.path.join(".")), name) : undefined;
  return limit ? constant(limit) : access(target, name);
}

/** Applies a suffix, which `?.` skips for null. */
function safely(node: Node, target: Expression, apply: (target: Expression) => Form): Form {
  if (!childOf(node, "?.")) return apply(target);
  const span = spanOf(node);
  return { kind: "safe", target, body: { ...apply(named("?", span)), span } };
}

function call(node: Node, trailing: readonly Expression[] = []): Form {
  const [callee, list, ...more] = partsOf(node).filter(({ type }) => type !== "type_arguments");
  if (!callee || !list || more.length > 0) return UNKNOWN;
  const isLambda = list.type === "annotated_lambda";
  if (isLambda && callee.type === "call_expression") return call(callee, [expressionOf(list)]);
  if (!isLambda && (list.type !== "value_arguments" || /[(,]\s*\*/.test(list.text))) return UNKNOWN;
  const passed = isLambda ? [{ name: undefined, value: expressionOf(list) }] : argumentsOf(list);
  const items = [...passed.map(({ value }) => value), ...trailing];
  if (/^mutable(List|Set)Of$/.test(callee.text) && items.length === 0)
    return { kind: "list", items, isSet: callee.text.includes("Set") };
  if (/(^|\.)EnumSet\.(of|noneOf)$/.test(callee.text))
    return { kind: "list", items: callee.text.endsWith(".of") ? items : [], isSet: true };
  if (/^((list|set|array|[a-z]+Array)Of|empty(List|Set|Array))$/.test(callee.text))
    return { kind: "list", items, isSet: /^(setOf|emptySet)$/.test(callee.text) };
  const pairs = items.flatMap((item) =>
    item.kind === "binary" && item.operator === "to" ? item : [],
  );
  if (callee.text === "mapOf" && pairs.length === items.length)
    return {
      kind: "map",
      keys: pairs.map(({ left }) => left),
      values: pairs.map(({ right }) => right),
    };
  if (passed.some(({ name }, index) => name && !(name === "ignoreCase" && index === 1)))
    return UNKNOWN;
  const [first] = items;
  const name = nameOf(callee);
  if (name === "error" && first)
    return jump({ kind: "throw", error: "state", message: first }, spanOf(node));
  if (/^(require|check)NotNull$/.test(name) && first) return { kind: "not-null", operand: first };
  if (/^enum(Values|Entries)$/.test(name)) {
    const owner = childOf(node, "type_arguments")?.text.slice(1, -1).split(".") ?? [];
    return { kind: "name", path: [...owner, "entries"] };
  }
  if (callee.type === "identifier")
    return first
      ? { kind: "call", target: undefined, name, items }
      : { kind: "name", path: [`${name}()`] };
  // The grammar reads `!isOpen()` as `(!isOpen)()`.
  if (callee.type === "unary_expression")
    return suffixed(callee, (each) =>
      each.kind === "name" && each.path.length === 1
        ? { kind: "call", target: undefined, name: each.path[0]!, items }
        : UNKNOWN,
    );
  const [receiver, method] = callee.type === "navigation_expression" ? partsOf(callee) : [];
  if (!receiver || !method) return UNKNOWN;
  return suffixed(receiver, (operand) =>
    safely(
      callee,
      operand,
      (target) =>
        (first ? undefined : conversion(target, method)) ?? {
          kind: "call",
          target,
          name: nameOf(method),
          items,
        },
    ),
  );
}

/** A suffix binds tighter than a sign, but the grammar reads `-1.inv()` as `(-1).inv()`. */
function suffixed(node: Node, apply: (target: Expression) => Form): Form {
  if (LOOSE.test(node.type)) return UNKNOWN;
  const target = expressionOf(node);
  if (!/^[-+!]/.test(node.text)) return apply(target);
  if (target.kind !== "unary" || /^.\s*[-+!]/.test(node.text)) return UNKNOWN;
  return { ...target, operand: { ...apply(target.operand), span: target.span } };
}

function conversion(operand: Expression, method: Node): Form | undefined {
  if (method.text === "inv") return { kind: "unary", operator: "~", operand };
  if (/^(lower|upper)case$/.test(method.text))
    return { kind: "unary", operator: method.text.slice(0, 5), operand };
  const type = primitiveOf(/^to(\w+)$/.exec(method.text)?.[1] ?? "");
  if (type?.kind === "string") return { kind: "text", parts: [operand] };
  return type && { kind: "cast", type, operand };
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
