import type { Node } from "web-tree-sitter";
import type { Argument, Expression, Form } from "../model.ts";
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
    case "member_access_expression":
      return builtIn(access(part("expression"), nameOf(fieldOf(node, "name"))));
    case "parenthesized_expression":
    case "checked_expression":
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
        : UNKNOWN;
    }
    default:
      return UNKNOWN;
  }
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
  const callee = fieldOf(node, "function")!.text;
  const [first] = argumentsOf(fieldOf(node, "arguments"));
  if (callee === "nameof")
    return text(first?.value.kind === "name" ? first.value.path.at(-1) : undefined);
  return /^(System\.)?(Array|Enumerable)\.Empty</.test(callee)
    ? { kind: "list", items: [] }
    : UNKNOWN;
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
