import type { Node } from "web-tree-sitter";
import type { Argument, Expression, Form, Statement } from "../model.ts";
import { jump, named } from "../syntax/forms.ts";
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
  binary,
  childOf,
  conditional,
  constant,
  expressionReader,
  fieldOf,
  partsOf,
  spanOf,
  text,
  UNKNOWN,
} from "../syntax/nodes.ts";
import { thrown, type Written } from "../syntax/statements.ts";
import { matches, switched } from "./patterns.ts";
import { nameOf, pathOf, primitiveOf, typeOf } from "./types.ts";

const ESCAPE = /\\(u[\da-fA-F]{4}|U[\da-fA-F]{8}|x[\da-fA-F]{1,4}|.)/g;

export const expressionOf: (node: Node) => Expression = expressionReader(formOf);

/** The arguments of a call or an attribute. */
export function argumentsOf(list: Node | undefined): Argument[] {
  return partsOf(list).map((argument) => {
    const name = fieldOf(argument, "name");
    return {
      name: name && nameOf(name),
      value: expressionOf(partsOf(argument).at(-1) ?? argument),
    };
  });
}

/** A `throw`, as a statement or an expression. */
export function thrownBy(node: Node): Written & Statement {
  const [made] = partsOf(node);
  const texts = argumentsOf(fieldOf(made, "arguments")).map(({ value }) => value);
  return thrown(fieldOf(made, "type")?.text ?? "", texts, spanOf(node));
}

/** Applies a suffix. After `?.`, null skips all the rest of a chain. */
function chained(node: Node, apply: (target: Expression) => Form): Form {
  const target = expressionOf(node);
  return target.kind === "safe" && node.type !== "parenthesized_expression"
    ? { ...target, body: { ...apply(target.body), span: target.span } }
    : apply(target);
}

/** `target?.name`, or its call. */
function safely(node: Node, apply: (target: Expression, name: string) => Form): Form {
  const [name, span] = [fieldOf(childOf(node, "member_binding_expression"), "name"), spanOf(node)];
  if (!name) return UNKNOWN;
  const body = { ...apply(named("?", span), nameOf(name)), span };
  return { kind: "safe", target: expressionOf(fieldOf(node, "condition")!), body };
}

function formOf(node: Node): Form {
  const part = (name: string): Expression => expressionOf(fieldOf(node, name)!);
  const last = (): Expression => expressionOf(partsOf(node).at(-1)!);
  switch (node.type) {
    case "integer_literal": {
      const [value, suffix] = integerParts(node.text) ?? [];
      const types = [INT, UINT, LONG, ULONG].filter(
        ({ bits, signed }) =>
          !(signed && suffix?.includes("u")) && !(bits < 64 && suffix?.includes("l")),
      );
      return constant(value === undefined ? undefined : firstFit(value, types));
    }
    case "real_literal":
      return constant(realLiteral(node.text));
    case "boolean_literal":
      return constant({ kind: "boolean", value: node.text === "true" });
    case "null_literal":
      return constant({ kind: "null" });
    case "character_literal":
      return text(unescaped(node.text.slice(1, -1), ESCAPE), "char");
    case "string_literal":
      return text(node.text.endsWith('"') ? unescaped(node.text.slice(1, -1), ESCAPE) : undefined);
    case "verbatim_string_literal":
      return text(node.text.slice(2, -1).replaceAll('""', '"'));
    case "raw_string_literal":
      return text(rawString(node.text));
    case "interpolated_string_expression":
      return interpolated(node);
    case "identifier":
    case "this":
    case "predefined_type":
    case "alias_qualified_name":
    case "qualified_name":
      return { kind: "name", path: pathOf(node.text) };
    case "member_access_expression": {
      const [written, name] = [fieldOf(node, "expression")!, nameOf(fieldOf(node, "name"))];
      return chained(written, (target) => accessed(target, name, written));
    }
    case "conditional_access_expression":
      return safely(node, access);
    case "throw_expression":
      return jump(thrownBy(node), spanOf(node));
    case "lambda_expression": {
      const list = fieldOf(node, "parameters")!;
      const names = list.type === "parameter_list" ? partsOf(list) : [list];
      const parameters = names.map((each) => nameOf(fieldOf(each, "name") ?? each));
      return { kind: "lambda", parameters, body: part("body") };
    }
    case "typeof_expression":
      return { kind: "name", path: [...pathOf(fieldOf(node, "type")!.text), "class"] };
    case "checked_expression":
      if (node.text.startsWith("un")) return last();
      return { kind: "unary", operator: "checked", operand: last() };
    case "parenthesized_expression":
    case "collection_element":
    case "expression_element":
      return last();
    case "postfix_unary_expression":
      return node.text.endsWith("!") ? last() : UNKNOWN;
    case "prefix_unary_expression":
      return { kind: "unary", operator: node.firstChild!.type, operand: last() };
    case "binary_expression":
      return binary(node, part);
    case "conditional_expression":
      return conditional(part);
    case "cast_expression":
      return { kind: "cast", type: typeOf(fieldOf(node, "type"))!, operand: part("value") };
    case "sizeof_expression":
      return constant(limitOf(typeOf(fieldOf(node, "type")), "bytes"));
    case "default_expression": {
      const type = typeOf(fieldOf(node, "type"));
      const isZero = type
        ? type.kind === "integer" && !type.isBoxed
        : node.parent?.type === "enum_member_declaration";
      return isZero ? constant(firstFit(0n, [INT])) : UNKNOWN;
    }
    case "invocation_expression":
      return invocation(node);
    case "element_access_expression": {
      const items = argumentsOf(fieldOf(node, "subscript")).map(({ value }) => value);
      return { kind: "call", target: part("expression"), name: "[]", items };
    }
    case "is_pattern_expression":
      return matches(part("expression"), fieldOf(node, "pattern")!, expressionOf);
    case "is_expression":
      return { kind: "binary", operator: "==", left: part("left"), right: part("right") };
    case "switch_expression":
      return switched(node, expressionOf);
    case "implicit_object_creation_expression":
      return dictionary(node) ?? UNKNOWN;
    case "collection_expression":
    case "initializer_expression":
      return { kind: "list", items: partsOf(node).map(expressionOf) };
    case "object_creation_expression":
    case "array_creation_expression":
    case "implicit_array_creation_expression": {
      const items = childOf(node, "initializer_expression");
      const isList =
        node.type !== "object_creation_expression" ||
        typeOf(fieldOf(node, "type"))?.kind === "list";
      return items && isList && partsOf(childOf(node, "argument_list")).length === 0
        ? formOf(items)
        : (/Dictionary</.test(fieldOf(node, "type")?.text ?? "") && dictionary(node)) || UNKNOWN;
    }
    default:
      return UNKNOWN;
  }
}

function accessed(target: Expression, name: string, written: Node): Form {
  // The grammar reads `size is Size.Large` as `(size is Size).Large`.
  if (/^is_/.test(written.type) && target.kind === "binary")
    return { ...target, right: { ...access(target.right, name), span: target.right.span } };
  return builtIn(access(target, name));
}

/** `{ [key] = value }` or `{ { key, value } }`, after a `new` without arguments. */
function dictionary(node: Node): Form | undefined {
  const entries = partsOf(childOf(node, "initializer_expression")).map((entry) => {
    if (entry.type === "initializer_expression") return partsOf(entry).map(expressionOf);
    const left = fieldOf(entry, "left");
    if (left?.type !== "element_binding_expression") return [];
    return [...argumentsOf(left).map(({ value }) => value), expressionOf(fieldOf(entry, "right")!)];
  });
  if (partsOf(childOf(node, "argument_list")).length > 0) return undefined;
  if (entries.length === 0 || entries.some(({ length }) => length !== 2)) return undefined;
  return {
    kind: "map",
    keys: entries.map(([key]) => key!),
    values: entries.map(([, value]) => value!),
  };
}

function builtIn(form: Form): Form {
  if (form.kind !== "name") return form;
  const name = form.path.at(-1)!;
  const type = primitiveOf(form.path.slice(0, -1));
  if (type?.kind === "string" && name === "Empty") return text("");
  if (/^(System\.)?Math\.(PI|E)$/.test(form.path.join(".")))
    return constant({ kind: "double", value: Math[name as "PI" | "E"] });
  const limit = limitOf(type, name);
  return limit ? constant(limit) : form;
}

function invocation(node: Node): Form {
  const called = fieldOf(node, "function")!;
  const callee = called.text;
  const passed = argumentsOf(fieldOf(node, "arguments"));
  const [first] = passed;
  if (callee === "nameof")
    return text(first?.value.kind === "name" ? first.value.path.at(-1) : undefined);
  if (/^(System\.)?(Array|Enumerable)\.Empty</.test(callee)) return { kind: "list", items: [] };
  const listed = /^(?:System\.)?Enum\.GetValues<(.+)>$/.exec(callee);
  if (listed) return { kind: "name", path: [...pathOf(listed[1]!), "values()"] };
  if (passed.some(({ name }) => name)) return UNKNOWN;
  const items = passed.map(({ value }) => value);
  const call = (target: Expression | undefined, name: string): Form => {
    const isCopy = /^(To(Frozen|Immutable)Dictionary|AsReadOnly)$/.test(name) && !first;
    return isCopy && target?.kind === "map" ? target : { kind: "call", target, name, items };
  };
  if (called.type === "identifier") return call(undefined, nameOf(called));
  if (called.type === "conditional_access_expression") return safely(called, call);
  if (called.type !== "member_access_expression") return UNKNOWN;
  const name = nameOf(fieldOf(called, "name"));
  return chained(fieldOf(called, "expression")!, (target) => call(target, name));
}

/** The closing line says how much indentation to take off. */
function rawString(literal: string): string {
  const body = literal.replace(/^"+|"+$/g, "");
  const match = /^[ \t]*\r?\n([^]*?)\r?\n([ \t]*)$/.exec(body);
  return match ? match[1]!.replace(new RegExp(`^[ \\t]{0,${match[2]!.length}}`, "gm"), "") : body;
}

function interpolated(node: Node): Form {
  if (!/^\$"(?!"")/.test(node.text)) return UNKNOWN;
  const parts = partsOf(node)
    .slice(1)
    .map((part): Expression => {
      const literal = unescaped(part.text.replace(/([{}])\1/g, "$1"), ESCAPE);
      if (part.type !== "interpolation") return { ...text(literal), span: spanOf(part) };
      const [value, ...format] = partsOf(part).filter(({ type }) => type !== "interpolation_brace");
      return value && format.length === 0
        ? expressionOf(value)
        : { kind: "unknown", span: spanOf(part) };
    });
  return { kind: "text", parts };
}
