/** Each place that names the enum. */
import type { Node } from "web-tree-sitter";
import { childOf, childrenOf, fieldOf, partsOf } from "../../../importers/syntax/nodes.ts";
import {
  above,
  callOf,
  isField,
  isSame,
  isWithin,
  lastName,
  memberNameOf,
  modifiersOf,
  qualifierOf,
  wholeName,
} from "../program/syntax.ts";
import { DICTIONARIES, named, NUMBERS, SEQUENCES, type Type } from "../program/types.ts";
import { isNullableAt } from "../text.ts";
import { declaration } from "./declarations.ts";
import { enumCall } from "./enum-calls.ts";
import { brief, type Inquiry } from "./inquiry.ts";
import { isConstantPattern, memberPattern } from "./patterns.ts";

export function followMentions(inquiry: Inquiry): void {
  const { subject, program, names } = inquiry;
  for (const identifier of program.occurrences(subject.name)) {
    const name = wholeName(identifier);
    if (isWithin(name, subject.node) || names.typeAt(name) !== subject.symbol) continue;
    const parent = name.parent!;
    const isMember =
      isSame(qualifierOf(parent), name) &&
      subject.entries.some((each) => each.name === memberNameOf(parent));
    if (parent.type === "using_directive")
      inquiry.doubt(parent, "a `using` gives it or its members another name");
    else if (isMember) member(parent, inquiry);
    else if (isType(name, inquiry)) typeMention(name, inquiry);
  }
  const aliased = program
    .filesWith(subject.name)
    .flatMap(({ root }) => childrenOf(root, "using_directive"))
    .find(
      (each) =>
        /^(global )?using (static |\w+ ?=)/.test(each.text) &&
        lastName(partsOf(each).at(-1))?.text === subject.name,
    );
  if (aliased) inquiry.doubt(aliased, "a `using` gives it or its members another name");
}

/** A property may be called as its type is. */
function isType(name: Node, { names }: Inquiry): boolean {
  const parent = name.parent!;
  if (
    isField(name, "type") ||
    isField(name, "returns") ||
    /^(type_argument_list|base_list)$/.test(parent.type)
  )
    return true;
  if (isField(name, "name") || isField(name, "left") || parent.type === "subpattern") return false;
  return name.type !== "identifier" || names.resolve(name)?.kind === "type";
}

function member(node: Node, inquiry: Inquiry): void {
  if (isNamed(node)) return;
  if (isConstantPattern(node)) return memberPattern(node, inquiry);
  const cast = above(node, ["cast_expression"]);
  if (cast && isConstantPattern(cast))
    return inquiry.doubt(node, `\`${brief(cast)}\` needs a constant`);
  const holder = above(node, [
    "attribute",
    "parameter",
    "enum_member_declaration",
    "goto_statement",
    "relational_pattern",
    "local_declaration_statement",
    "field_declaration",
  ]);
  const isVariable =
    holder && /^(local|field)_/.test(holder.type) && !modifiersOf(holder).includes("const");
  if (holder && !isVariable) return inquiry.doubt(node, `\`${brief(holder)}\` needs a constant`);
  inquiry.follow(node, inquiry.own);
}

/** Whether it stands in `nameof`. */
export function isNamed(node: Node): boolean {
  return (
    node.parent?.type === "argument" &&
    fieldOf(node.parent.parent!.parent, "function")?.text === "nameof"
  );
}

const HOLDERS = /^((Value)?Task|KeyValuePair)$/;

function typeMention(name: Node, inquiry: Inquiry): void {
  let node = name;
  for (;;) {
    const parent = node.parent!;
    if (parent.type === "type_argument_list") {
      const generic = lastName(parent.parent!)!;
      const whole = wholeName(generic);
      if (callOf(whole)) return genericCall(callOf(whole)!, node, inquiry);
      const isTrusted = [SEQUENCES, DICTIONARIES, HOLDERS].some((each) => each.test(generic.text));
      if (!isTrusted || inquiry.names.typeAt(whole))
        return inquiry.doubt(whole, `\`${brief(whole)}\` may rely on its being an enum`);
      node = whole;
    } else if (parent.type === "nullable_type" || parent.type === "array_type") {
      const isBare = parent.type === "nullable_type" && isSame(node, name);
      // Without nullable reference types, a class takes `null` as it is.
      if (isBare && isNullableAt(inquiry.program.fileOf(node), node.startIndex) === false)
        inquiry.replace(node, node.endIndex, parent.endIndex, "");
      node = parent;
    } else return typeUse(node, inquiry);
  }
}

function genericCall(call: Node, argument: Node, inquiry: Inquiry): void {
  if (enumCall(call, inquiry)) return;
  const callee = fieldOf(call, "function")!;
  const type = inquiry.types.written(argument);
  if (/^JsonSerializer\.Deserialize</.test(callee.text)) {
    inquiry.used.add("json");
    // Only a reference type could come back as `null`.
    if (
      inquiry.isOwn(type) &&
      !type!.isNullable &&
      isNullableAt(inquiry.program.fileOf(call), call.startIndex) !== false
    )
      inquiry.suffix(call, "!");
    return inquiry.follow(call, type);
  }
  const isListed = lastName(callee)!.text === "Cast" && /^Enum\.GetValues\(/.test(callee.text);
  if (isListed || /^(Array|Enumerable)\.Empty</.test(callee.text))
    return inquiry.follow(call, named("[]", type!));
  inquiry.doubt(call, `\`${brief(callee)}\` may rely on its being an enum`);
}

function typeUse(node: Node, inquiry: Inquiry): void {
  const parent = node.parent!;
  const type = inquiry.types.written(node)!;
  const isOwn = inquiry.isOwn(type);
  if (isNamed(node) || declaration(parent, type, inquiry)) return;
  switch (parent.type) {
    case "constant_pattern":
    case "type_pattern":
    case "is_expression":
      // Within an interpolated string, `is Size.A` may still be misread.
      if (inquiry.program.fileOf(node).text[node.endIndex] === ".") break;
      return;
    case "cast_expression":
      return cast(parent, type, inquiry);
    case "default_expression":
      if (!isOwn || type.isNullable) break;
      inquiry.rewrite(parent, zeroAt(parent, inquiry));
      return inquiry.follow(parent, type);
    case "object_creation_expression":
    case "array_creation_expression":
      // The elements of a new array would be `null`.
      if (isOwn || (type.name === "[]" && !childOf(parent, "initializer_expression"))) break;
      inquiry.receive(parent, type);
      return inquiry.follow(parent, type);
    case "typeof_expression": {
      const call = parent.parent!.type === "argument" && parent.parent!.parent!.parent!;
      if (call && enumCall(call, inquiry)) return;
      return inquiry.doubt(parent, `\`${brief(parent)}\` hands it to reflection`);
    }
  }
  inquiry.doubt(parent, `\`${brief(parent)}\` would not mean the same with a class`);
}

function zeroAt(node: Node, inquiry: Inquiry): string {
  const zero = inquiry.zeroAt(node);
  return zero.startsWith("(") && qualifierOf(node.parent!) ? `(${zero})` : zero;
}

function cast(node: Node, type: Type, inquiry: Inquiry): void {
  const operand = fieldOf(node, "value")!;
  inquiry.follow(node, type);
  const typed = /^(System\.)?Enum\.(Parse|GetValues)\(\s*typeof\((?:[\w.]+\.)?(\w+)\)/.exec(
    operand.text,
  );
  if (operand.type === "invocation_expression" && typed?.[3] === inquiry.subject.name)
    return inquiry.replace(node, node.startIndex, operand.startIndex, "");
  const from = inquiry.types.of(operand);
  if (inquiry.isOwn(type) && inquiry.isOwn(from) && (type.isNullable || !from!.isNullable)) return;
  if (operand.type === "null_literal") return;
  // From an object or another enum, a cast to a class means something else.
  if (!inquiry.isOwn(type) || !from || !NUMBERS.test(from.name) || from.isNullable)
    return inquiry.doubt(
      node,
      `\`${brief(node)}\` casts something that is not known to be a number`,
    );
  inquiry.used.add("casts");
  const { underlying } = inquiry.subject;
  if (from.name !== underlying)
    inquiry.replace(node, operand.startIndex, operand.startIndex, `(${underlying})`);
}
