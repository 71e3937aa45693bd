/** Where a value goes. Whatever is not known to mean the same with a class is a doubt. */
import type { Node } from "web-tree-sitter";
import { nameOf } from "../../../importers/csharp/types.ts";
import { childOf, fieldOf, partsOf } from "../../../importers/syntax/nodes.ts";
import { above, FUNCTIONS, isSame, LAMBDAS, lastName, resultTypeOf } from "../program/syntax.ts";
import { DICTIONARIES, elementOf, named, NUMBERS } from "../program/types.ts";
import { accessed, passed } from "./calls.ts";
import { brief, type Inquiry, type Value } from "./inquiry.ts";
import { matched } from "./patterns.ts";

export function followValue(value: Value, inquiry: Inquiry): void {
  const parent = value.node.parent!;
  if (!RULES[parent.type]?.(value, parent, inquiry))
    inquiry.doubt(
      value.node,
      value.isCertain
        ? `\`${brief(parent)}\` is not known to mean the same with a class`
        : `\`${brief(parent)}\` may have a value of it, and would not mean the same with a class`,
    );
}

/** `false` if the use is not understood. */
type Rule = (value: Value, parent: Node, inquiry: Inquiry) => boolean;

const passesOn: Rule = ({ type, isCertain }, parent, inquiry) => {
  inquiry.follow(parent, type, isCertain);
  return true;
};

const chosen: Rule = (value, parent, inquiry) => {
  const whole = parent.type === "switch_expression_arm" ? parent.parent! : parent;
  inquiry.receive(whole, value.type, value.isCertain);
  return passesOn(value, whole, inquiry);
};

const tested: Rule = (value, _, inquiry) => {
  matched(value, inquiry);
  return true;
};

const returned: Rule = (_, parent, inquiry) => {
  const owner = above(parent, FUNCTIONS);
  return (
    !!owner &&
    !LAMBDAS.includes(owner.type) &&
    inquiry.holds(inquiry.types.written(resultTypeOf(owner)))
  );
};

const listed: Rule = ({ type, isCertain }, parent, inquiry) => {
  const list = above(parent, ["collection_expression"])!;
  inquiry.follow(list, parent.type === "spread_element" ? type : named("[]", type), isCertain);
  return true;
};

const RULES: Readonly<Record<string, Rule | undefined>> = {
  expression_statement: () => true,
  property_declaration: (_, parent, inquiry) =>
    inquiry.holds(inquiry.types.written(resultTypeOf(parent))),
  parenthesized_expression: passesOn,
  postfix_unary_expression: (value, parent, inquiry) =>
    parent.text.endsWith("!") && passesOn(value, parent, inquiry),
  conditional_expression: chosen,
  switch_expression_arm: chosen,
  switch_statement: tested,
  switch_expression: tested,
  is_pattern_expression: tested,
  is_expression: tested,
  subpattern: tested,
  return_statement: returned,
  yield_statement: returned,
  arrow_expression_clause: returned,
  expression_element: listed,
  spread_element: listed,
  argument: passed,
  member_access_expression: accessed,
  conditional_access_expression: accessed,
  with_initializer: (_, parent, inquiry) =>
    isDeclaredAs(partsOf(parent)[0]!, inquiry) && !isZeroLike(partsOf(parent).at(-1)!),

  await_expression({ type, isCertain }, parent, inquiry) {
    inquiry.follow(parent, type.items[0], isCertain);
    return true;
  },

  interpolation(_, parent, inquiry) {
    if (childOf(parent, "interpolation_format_clause")) inquiry.used.add("formats");
    return true;
  },

  lambda_expression(_, parent, inquiry) {
    const call = parent.parent!.type === "argument" ? parent.parent!.parent!.parent! : undefined;
    inquiry.used.add("CompareTo");
    return /^(Order|Then)By(Descending)?$/.test(lastName(fieldOf(call, "function"))?.text ?? "");
  },

  prefix_unary_expression(value, parent, inquiry) {
    inquiry.used.add("bitwise");
    return (
      parent.text.startsWith("~") && !value.type.isNullable && passesOn(value, parent, inquiry)
    );
  },

  variable_declarator({ type, isCertain }, parent, inquiry) {
    const written = fieldOf(parent.parent, "type")!;
    const name = fieldOf(parent, "name");
    if (written.type !== "implicit_type") return inquiry.holds(inquiry.types.written(written));
    if (name) inquiry.followLocal(name, type, isCertain);
    return !!name;
  },

  foreach_statement({ type, isCertain }, parent, inquiry) {
    const [written, name] = [fieldOf(parent, "type"), fieldOf(parent, "left")!];
    if (written?.type !== "implicit_type") return inquiry.holds(inquiry.types.written(written));
    inquiry.followLocal(name, elementOf(type), isCertain);
    return name.type === "identifier";
  },

  element_access_expression({ type, isCertain }, parent, inquiry) {
    inquiry.follow(
      parent,
      parent.text.includes("..")
        ? type
        : DICTIONARIES.test(type.name)
          ? type.items[1]
          : elementOf(type),
      isCertain,
    );
    return true;
  },

  initializer_expression({ type, isCertain }, parent, inquiry) {
    const owner = parent.parent!;
    if (owner.type !== "implicit_array_creation_expression") return isOwnContainer(parent, inquiry);
    inquiry.follow(owner, named("[]", type), isCertain);
    return true;
  },

  assignment_expression(value, parent, inquiry) {
    const [left, right] = [fieldOf(parent, "left")!, fieldOf(parent, "right")!];
    const operator = fieldOf(parent, "operator")!.type;
    const isBitwise = /^[|&^]=$/.test(operator);
    if (isBitwise) inquiry.used.add("bitwise");
    if (operator === "+=") return inquiry.types.of(left)?.name === "string";
    if (
      (!isBitwise && operator !== "=" && operator !== "??=") ||
      (isBitwise && value.type.isNullable)
    )
      return false;
    if (isSame(value.node, left)) {
      inquiry.receive(right, value.type, value.isCertain);
      return parent.parent!.type === "initializer_expression" || passesOn(value, parent, inquiry);
    }
    if (left.type === "element_binding_expression") return isOwnContainer(parent.parent!, inquiry);
    return left.text === "_" || inquiry.values.has(left.id) || isDeclaredAs(left, inquiry);
  },

  binary_expression(value, parent, inquiry) {
    const { node, type, isCertain } = value;
    const operator = fieldOf(parent, "operator")!.type;
    const other = partsOf(parent).find((each) => !isSame(each, node))!;
    if (operator === "+") return isText(other, inquiry);
    if (operator === "??") {
      inquiry.receive(other, { ...type, isNullable: false }, isCertain);
      const last = inquiry.types.of(fieldOf(parent, "right")!);
      return passesOn(
        { ...value, type: { ...type, isNullable: last?.isNullable ?? false } },
        parent,
        inquiry,
      );
    }
    inquiry.receive(other, type, isCertain);
    if (/^[=!]=$/.test(operator)) return true;
    const isOrder = /^[<>]=?$/.test(operator);
    inquiry.used.add(isOrder ? "CompareTo" : "bitwise");
    return (
      isOrder || (/^[|&^]$/.test(operator) && !type.isNullable && passesOn(value, parent, inquiry))
    );
  },

  cast_expression({ node, type, isCertain }, parent, inquiry) {
    const target = inquiry.types.written(fieldOf(parent, "type"));
    // The mention of the enum in the cast has judged it.
    if (inquiry.holds(target)) return true;
    const isNumeric =
      target && (NUMBERS.test(target.name) || target.symbol?.parts[0]!.type === "enum_declaration");
    if (!isNumeric || !inquiry.isOwn(type) || (type.isNullable && !target.isNullable)) return false;
    if (!isCertain) {
      inquiry.used.add("casts");
      return target.name === inquiry.subject.underlying;
    }
    if (target.name === inquiry.subject.underlying && target.isNullable === type.isNullable)
      inquiry.replace(parent, parent.startIndex, node.startIndex, "");
    inquiry.suffix(node, `${type.isNullable ? "?" : ""}.${inquiry.api("Value")}`);
    return true;
  },
};

function isText(node: Node, inquiry: Inquiry): boolean {
  const isSum = node.type === "binary_expression" && fieldOf(node, "operator")!.type === "+";
  return isSum
    ? partsOf(node).some((each) => isText(each, inquiry))
    : inquiry.types.of(node)?.name === "string";
}

function isZeroLike({ text }: Node): boolean {
  return /^(0|default)$/.test(text);
}

/** Whether what is assigned to has the enum in its type, or at least has the name of such a member. */
function isDeclaredAs(target: Node, inquiry: Inquiry): boolean {
  const type = inquiry.types.of(target);
  if (type) return inquiry.holds(type);
  const alike = inquiry.program.membersNamed(nameOf(lastName(target)));
  return alike.length > 0 && alike.every((each) => inquiry.holds(inquiry.types.written(each.type)));
}

/** Whether an initializer fills a collection of the enum. */
function isOwnContainer(initializer: Node, inquiry: Inquiry): boolean {
  let owner = initializer;
  while (
    /^(initializer|implicit_object_creation)_expression$|^variable_declarator$/.test(owner.type)
  )
    owner = owner.parent!;
  return inquiry.holds(inquiry.types.written(fieldOf(owner, "type")));
}
