import type { Node } from "web-tree-sitter";
import type { Argument, Expression, Form, Value } from "../model.ts";
import { jump, operation, reference } from "../syntax/forms.ts";
import {
  INT,
  integerParts,
  limitOf,
  LONG,
  realLiteral,
  unescaped,
  wrap,
} from "../syntax/literals.ts";
import {
  access,
  binary,
  conditional,
  constant,
  expressionReader,
  fieldOf,
  partsOf,
  spanOf,
  text,
  UNKNOWN,
} from "../syntax/nodes.ts";
import { bodyOf } from "../syntax/statements.ts";
import { statementsOf, switched, thrownBy } from "./statements.ts";
import { primitiveOf, typeOf } from "./types.ts";

const ESCAPE = /\\(u+[\da-fA-F]{4}|[0-3][0-7]{2}|[0-7]{1,2}|[^])/g;
const LIST_MAKER =
  /(^|\.)((Immutable|Enum)?(List|Set)\.(of|copyOf)|asList|Collections\.(empty|singleton|unmodifiable)(List|Set)?)$/;

export const expressionOf: (node: Node) => Expression = expressionReader(formOf);

/** The arguments of a call or an annotation. */
export function argumentsOf(list: Node | undefined): Argument[] {
  return partsOf(list).map((node) =>
    node.type === "element_value_pair"
      ? { name: fieldOf(node, "key")?.text, value: expressionOf(fieldOf(node, "value") ?? node) }
      : { name: undefined, value: expressionOf(node) },
  );
}

function formOf(node: Node): Form {
  const part = (name: string): Expression => expressionOf(fieldOf(node, name)!);
  if (node.type.endsWith("integer_literal")) return constant(integerLiteral(node.text));
  switch (node.type) {
    case "decimal_floating_point_literal":
      return constant(realLiteral(node.text));
    case "true":
    case "false":
      return constant({ kind: "boolean", value: node.type === "true" });
    case "null_literal":
      return constant({ kind: "null" });
    case "character_literal":
      return text(unescaped(node.text.slice(1, -1), ESCAPE), "char");
    case "string_literal":
      return text(
        unescaped(
          node.text.startsWith('"""') ? textBlock(node.text) : node.text.slice(1, -1),
          ESCAPE,
        ),
      );
    case "identifier":
    case "this":
      return { kind: "name", path: [node.text] };
    case "field_access":
      return builtIn(access(part("object"), fieldOf(node, "field")!.text));
    case "parenthesized_expression":
      return expressionOf(partsOf(node)[0]!);
    case "unary_expression":
      return { kind: "unary", operator: fieldOf(node, "operator")!.type, operand: part("operand") };
    case "binary_expression":
      return binary(node, part, fieldOf(node, "operator")!.type.replace(/^[=!]=$/, "$&="));
    case "ternary_expression":
      return conditional(part);
    case "cast_expression":
      return { kind: "cast", type: typeOf(fieldOf(node, "type"))!, operand: part("value") };
    case "array_creation_expression":
      if (fieldOf(node, "value")) return part("value");
      return /^[^[]*\[0\]$/.test(node.text) ? { kind: "list", items: [] } : UNKNOWN;
    case "array_initializer":
    case "element_value_array_initializer":
      return { kind: "list", items: partsOf(node).map(expressionOf) };
    case "method_invocation":
      return invocation(node);
    case "switch_expression":
      return switched(node, expressionOf);
    case "class_literal":
      return { kind: "name", path: [...partsOf(node)[0]!.text.split("."), "class"] };
    case "method_reference":
      return node.text.startsWith("this")
        ? UNKNOWN
        : reference(`${node.lastChild!.text}()`, spanOf(node));
    case "lambda_expression":
      return lambdaOf(node);
    case "object_creation_expression":
      return /^new (\w+\.)*(ArrayList|HashSet)<[\w.]*>\(\)$/.test(node.text)
        ? { kind: "list", items: [], isSet: node.text.includes("HashSet<") }
        : UNKNOWN;
    default:
      return UNKNOWN;
  }
}

/** Hexadecimal, octal and binary digits spell the bits, so `0xFFFFFFFF` is -1. */
function integerLiteral(literal: string): Value | undefined {
  const octal = /^0([0-7_]+)(l?)$/i.exec(literal);
  const [value, suffix] = octal
    ? [BigInt(`0o${octal[1]!.replaceAll("_", "")}`), octal[2]]
    : (integerParts(literal) ?? []);
  const type = suffix ? LONG : INT;
  if (value === undefined || value >> BigInt(type.bits) > 0n) return undefined;
  return { kind: "integer", type, value: wrap(value, type) };
}

function textBlock(literal: string): string {
  const lines = literal
    .slice(3, -3)
    .split(/\r\n?|\n/)
    .slice(1);
  const measured = lines.filter((line, index) => /\S/.test(line) || index === lines.length - 1);
  const indent = measured.reduce((least, line) => Math.min(least, line.search(/\S|$/)), Infinity);
  return lines.map((line) => line.slice(indent).trimEnd()).join("\n");
}

function builtIn(form: Form): Form {
  if (form.kind !== "name") return form;
  const name = form.path.at(-1)!;
  const written = form.path.join(".");
  if (/^Math\.(PI|E)$/.test(written))
    return constant({ kind: "double", value: Math[name as "PI" | "E"] });
  if (/^Boolean\.(TRUE|FALSE)$/.test(written))
    return constant({ kind: "boolean", value: name === "TRUE" });
  const limit = limitOf(primitiveOf(form.path.slice(0, -1)), name);
  return limit ? constant(limit) : form;
}

function invocation(node: Node): Form {
  const [object, name] = [fieldOf(node, "object"), fieldOf(node, "name")!.text];
  const callee = object ? `${object.text}.${name}` : name;
  const items = partsOf(fieldOf(node, "arguments")).map(expressionOf);
  const [first] = items;
  if (LIST_MAKER.test(callee))
    return {
      kind: "list",
      items,
      spreads: !name.startsWith("singleton"),
      isSet: callee.includes("Set"),
    };
  if (/^(java\.util\.)?Map\.of$/.test(callee) && first) {
    const at = (parity: number): Expression[] => items.filter((_, index) => index % 2 === parity);
    return { kind: "map", keys: at(0), values: at(1) };
  }
  if (/(^|\.)EnumSet\.noneOf$/.test(callee)) return { kind: "list", items: [], isSet: true };
  if (first && /^(requireNonNull|checkNotNull)$/.test(name))
    return { kind: "not-null", operand: first };
  const made = fieldOf(partsOf(fieldOf(node, "arguments"))[0], "body");
  if (object && name === "orElseThrow")
    return made
      ? operation(expressionOf(object), "??", jump(thrownBy(made, expressionOf), spanOf(made)))
      : { kind: "not-null", operand: expressionOf(object) };
  const letterCase = /^to(Lower|Upper)Case$/.exec(name)?.[1]?.toLowerCase();
  if (
    object &&
    letterCase &&
    /^\((Locale\.(ROOT|ENGLISH|US))?\)$/.test(fieldOf(node, "arguments")!.text)
  )
    return { kind: "unary", operator: letterCase, operand: expressionOf(object) };
  if (object?.type === "identifier" && !first)
    return { kind: "name", path: [object.text, `${name}()`] };
  if (first || (object && object.type !== "this"))
    return { kind: "call", target: object && expressionOf(object), name, items };
  return { kind: "name", path: [...(object ? ["this"] : []), `${name}()`] };
}

function lambdaOf(node: Node): Form {
  const [list, code] = [fieldOf(node, "parameters")!, fieldOf(node, "body")!];
  const parameters = (list.type === "identifier" ? [list] : partsOf(list)).map(
    (each) => (fieldOf(each, "name") ?? each).text,
  );
  const body =
    code.type === "block"
      ? bodyOf(statementsOf(code, expressionOf), code).value
      : expressionOf(code);
  return body ? { kind: "lambda", parameters, body } : UNKNOWN;
}
