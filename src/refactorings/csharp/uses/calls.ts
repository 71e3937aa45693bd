/** A value before a dot, or as an argument. */
import type { Node } from "web-tree-sitter";
import { nameOf } from "../../../importers/csharp/types.ts";
import { fieldOf, partsOf } from "../../../importers/syntax/nodes.ts";
import {
  argumentsIn,
  bare,
  callOf,
  constructorsIn,
  FUNCTIONS,
  isField,
  isSame,
  lastName,
  modifiersOf,
  parametersOf,
  qualifierOf,
  valueOf,
} from "../program/syntax.ts";
import { elementOf, isExtension, named, type Type } from "../program/types.ts";
import { enumCall } from "./enum-calls.ts";
import type { Inquiry, Value } from "./inquiry.ts";

/** `false` if the use is not understood. */
export function accessed(value: Value, access: Node, inquiry: Inquiry): boolean {
  const { type } = value;
  const name = nameOf(lastName(access));
  const call = callOf(access);
  const extensions = call ? inquiry.program.membersNamed(name).filter(isExtension) : [];
  if (
    extensions.some((each) =>
      inquiry.holds(inquiry.types.written(parametersOf(each.node)[0]!.type)),
    )
  )
    return true;
  if (!inquiry.isOwn(type)) return ofCollection(value, access, name, inquiry);
  if (type.isNullable && access.type === "member_access_expression")
    return ofNullable(value, access, name, inquiry);
  if (!call) return false;
  const given = argumentsIn(call);
  if (name === "ToString" && given.length > 0) inquiry.used.add("formats");
  if (name === "HasFlag" || name === "CompareTo") {
    inquiry.receive(given[0] && valueOf(given[0]), inquiry.own, value.isCertain);
    return inquiry.api(name) === name;
  }
  return /^(ToString|Equals|GetHashCode)$/.test(name);
}

function ofNullable(
  { node, isCertain }: Value,
  access: Node,
  name: string,
  inquiry: Inquiry,
): boolean {
  const call = callOf(access);
  const wrap = (whole: Node, rest: string, isLoose: boolean): void => {
    if (isLoose) inquiry.replace(node, node.startIndex, node.startIndex, "(", isCertain);
    inquiry.replace(node, node.endIndex, whole.endIndex, isLoose ? `${rest})` : rest, isCertain);
  };
  // In `a?.B.HasValue`, the whole chain is skipped for a missing `a`.
  if (node.text.includes("?.")) return false;
  if (name === "HasValue") {
    const parent = access.parent!;
    const isNegated = parent.type === "prefix_unary_expression";
    const whole = isNegated ? parent : access;
    if (isNegated) inquiry.replace(node, parent.startIndex, node.startIndex, "", isCertain);
    const operator = fieldOf(whole.parent, "operator")?.type ?? "&&";
    wrap(
      access,
      isNegated ? " == null" : " != null",
      !!qualifierOf(whole.parent!) ||
        !/^(&&|\|\||=)$/.test(operator) ||
        whole.parent!.type === "interpolation",
    );
    return true;
  }
  if (name === "Value") {
    wrap(
      access,
      isGuarded(node) ? "" : " ?? throw new System.InvalidOperationException()",
      !isGuarded(node),
    );
    inquiry.follow(access, inquiry.own, isCertain);
    return true;
  }
  if (name !== "GetValueOrDefault" || !call || argumentsIn(call).length > 0) return false;
  wrap(call, ` ?? ${inquiry.zeroAt(node)}`, true);
  inquiry.follow(call, inquiry.own, isCertain);
  return true;
}

/** Whether it stands where a test has just shown that it is not `null`. */
function isGuarded(node: Node): boolean {
  const parts = (test: Node | undefined, operator: string): string[] =>
    test && fieldOf(bare(test), "operator")?.type === operator
      ? partsOf(bare(test)).flatMap((each) => parts(each, operator))
      : test
        ? [bare(test).text]
        : [];
  const shows = (test: Node | undefined): boolean =>
    parts(test, "&&").some((text) =>
      [".HasValue", " != null", " is not null"].some((end) => text === node.text + end),
    );
  const denies = (test: Node | undefined): boolean =>
    parts(test, "||").some((text) =>
      [`!${node.text}.HasValue`, `${node.text} == null`, `${node.text} is null`].includes(text),
    );
  const leaves = (statement: Node): boolean =>
    statement.type === "if_statement" &&
    denies(fieldOf(statement, "condition")) &&
    /^(\{\s*)?(return|throw|continue|break)\b/.test(fieldOf(statement, "consequence")!.text);
  for (let each = node; each.parent && !FUNCTIONS.includes(each.type); each = each.parent) {
    const { parent } = each;
    const operator = isField(each, "right") && fieldOf(parent, "operator")?.type;
    const test = fieldOf(parent, operator ? "left" : "condition");
    if ((operator === "&&" || isField(each, "consequence")) && shows(test)) return true;
    if ((operator === "||" || isField(each, "alternative")) && denies(test)) return true;
    if (
      parent.type === "block" &&
      partsOf(parent).some((one) => one.endIndex <= each.startIndex && leaves(one))
    )
      return true;
  }
  return false;
}

const SAME =
  /^(Where|To(List|Array|(Immutable|Frozen)?(Hash)?Set|(Frozen|Immutable)Dictionary)|Distinct|Concat|Reverse|Skip|Take|(Order|Then)(By)?(Descending)?|Except|Union|Intersect|AsReadOnly|Cast|ConfigureAwait)$/;
const ONE = /^(First|Last|Single|Dequeue|Pop)$/;
/** These give nothing of the enum back. A lambda that would is doubted where it does. */
const OTHER =
  /^(Add|AddRange|TryAdd|Remove|RemoveAt|Clear|Contains|ContainsKey|Count|Length|IndexOf|Enqueue|Push|SequenceEqual|Any|All|Sort|ForEach|Select|Sum)$/;

function ofCollection(
  { type, isCertain }: Value,
  access: Node,
  name: string,
  inquiry: Inquiry,
): boolean {
  const call = callOf(access);
  const [key, item] = type.items;
  const gives = (result: Type | undefined): boolean => {
    inquiry.follow(call ?? access, result, isCertain);
    return true;
  };
  for (const [index, argument] of (call ? argumentsIn(call) : []).map(valueOf).entries()) {
    const [parameter] = argument.type === "lambda_expression" ? parametersOf(argument) : [];
    if (parameter) inquiry.followLocal(parameter.name, elementOf(type), isCertain);
    else if (
      /^(Add|TryAdd|Remove|Contains\w*|IndexOf|Enqueue|Push|TryGetValue)$/.test(name) &&
      type.items[index]
    )
      inquiry.receive(argument, type.items[index], isCertain);
  }
  if (/^(Order|Then|Sort)/.test(name) || type.name.startsWith("Sorted"))
    inquiry.used.add("CompareTo");
  if (item && /^(Key|Value)s?$/.test(name)) {
    const part = name.startsWith("Key") ? key! : item;
    return gives(name.endsWith("s") ? named("IEnumerable", part) : part);
  }
  // For a missing key these gave the enum's zero.
  if (/^(TryGetValue|GetValueOrDefault)$/.test(name)) return !!item && !inquiry.holds(item);
  if (SAME.test(name)) return gives(type);
  return ONE.test(name) ? gives(elementOf(type)) : OTHER.test(name);
}

/** Library calls that only print, compare or keep their argument. */
const HARMLESS =
  /^(nameof|Write(Line)?|Format|Join|Concat|Append\w*|Log\w+|Equals?|NotEqual|AreEqual|Contains\w*|Combine|HasFlag|CompareTo|TryGetValue|GetValueOrDefault|Remove|IndexOf|SequenceEqual)$/;

export function passed(
  { node, type, isCertain }: Value,
  argument: Node,
  inquiry: Inquiry,
): boolean {
  const list = argument.parent!;
  const call = list.parent!;
  if (list.type === "bracketed_argument_list" || list.type === "element_binding_expression")
    return true;
  if (list.type !== "argument_list") return false;
  const callee = fieldOf(call, "function");
  const name = nameOf(lastName(callee ?? fieldOf(call, "type")));
  if (callee && /^(System\.)?Enum\./.test(callee.text)) return isCertain && enumCall(call, inquiry);
  const isConstructor = !callee;
  const candidates = isConstructor ? constructorsFor(call, inquiry) : methodsFor(callee, inquiry);
  const index = argumentsIn(call).findIndex((each) => isSame(each, argument));
  const label = fieldOf(argument, "name")?.text;
  const takes = (owner: Node): boolean => {
    const all = parametersOf(owner);
    const isAfterDot =
      callee &&
      qualifierOf(callee) &&
      !inquiry.names.typeAt(qualifierOf(callee)!) &&
      modifiersOf(all[0]?.node ?? owner).includes("this");
    const rest = all.at(-1)?.node ? undefined : all.at(-1);
    const parameter = label
      ? all.find((each) => each.name.text === label)
      : (all[index + (isAfterDot ? 1 : 0)] ?? rest);
    return inquiry.holds(inquiry.types.written(parameter?.type));
  };
  if (candidates.some(takes)) return true;
  if (isConstructor)
    return (
      candidates.length === 0 &&
      (name.endsWith("Exception") || inquiry.holds(inquiry.types.of(call)))
    );
  const owner = qualifierOf(callee);
  // A collection of the enum is followed by itself.
  if (owner && (inquiry.values.has(owner.id) || inquiry.holds(inquiry.types.of(owner))))
    return true;
  if (/^JsonSerializer\.Serialize\b/.test(callee.text)) return !!inquiry.used.add("json");
  // An array of a class is an `object[]`, and so would be spread over `params`.
  if (type.name === "[]") {
    if (callee.text.toLowerCase() !== "string.join" || !inquiry.isOwn(type.items[0])) return false;
    const item = inquiry.nameAt(call) + (type.items[0]!.isNullable ? "?" : "");
    inquiry.replace(call, callee.endIndex, callee.endIndex, `<${item}>`, isCertain);
  }
  if (/Format$/.test(name) || /\{\w+(,-?\d+)?:\w/.test(call.text)) inquiry.used.add("formats");
  return (
    HARMLESS.test(name) &&
    isSame(valueOf(argument), node) &&
    !inquiry.types.meanings(lastName(callee)!)?.length
  );
}

function methodsFor(callee: Node, { types, program }: Inquiry): Node[] {
  const identifier = lastName(callee);
  const meant = identifier
    ? (types.meanings(identifier) ?? program.membersNamed(nameOf(identifier)))
    : [];
  return meant.flatMap((each) =>
    each.kind === "member" ? each.node : each.kind === "local" ? each.nameNode.parent! : [],
  );
}

/** Where the call names no type, it may be any that mentions the enum. */
function constructorsFor(call: Node, { names, program, subject }: Inquiry): Node[] {
  const written = fieldOf(call, "type");
  const types = written
    ? [names.typeAt(written) ?? []].flat()
    : program.occurrences(subject.name).flatMap((each) => names.typesAround(each).slice(0, 1));
  const all = [...new Set(types)].flatMap(({ parts }) =>
    parts.flatMap((part) => [part, ...constructorsIn(part)]),
  );
  return written
    ? all
    : all.filter((each) => parametersOf(each).length >= argumentsIn(call).length);
}
