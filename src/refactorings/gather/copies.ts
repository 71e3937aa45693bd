/** Whether a place can become calls of a helper, in the ways that do not depend on the language. */
import type { Node } from "web-tree-sitter";
import { COMMENT_OR_LITERAL } from "../../importers/syntax/mask.ts";
import { commentBehind, commentsAbove } from "../editing/extents.ts";
import { operandsOf, operatorOf, valueKey, withParentheses } from "../decisions/expressions.ts";
import type { Chain, DecidedEnum, Decision, List, Meanings } from "../decisions/model.ts";
import { ancestorsOf, unwrapped } from "../jvm/program/syntax.ts";
import type { Copy, Use, Writer } from "./model.ts";

export function isGenerated(text: string): boolean {
  return /<auto-?generated|DO NOT EDIT|^@(\w+\.)*Generated\b/im.test(text.slice(0, 4000));
}

export function copyOf(
  place: Decision,
  subject: DecidedEnum,
  writer: Writer,
  meanings: Meanings,
): Copy | string {
  const { text } = meanings.fileOf(place.node);
  if (isGenerated(text)) return "a tool generates its file";
  const found =
    place.kind === "list" ? usesOfList(place, writer) : useOfChain(place as Chain, text);
  if (typeof found === "string") return found;
  const uses: Copy["uses"][number][] = [];
  for (const use of found) {
    const around = ancestorsOf(use.first);
    if (around[0]!.hasError || around.some(({ isError }) => isError))
      return "the syntax around it could not be read";
    if (hasComment(text.slice(use.first.startIndex, use.last.endIndex)))
      return "a comment or a directive stands inside it";
    const call = writer.callerOf(use, subject);
    if (typeof call === "string") return call;
    uses.push({ ...use, call });
  }
  return { place, uses, spent: place.kind === "list" ? place.constant?.declaration : undefined };
}

/** A directive counts too. */
function hasComment(code: string): boolean {
  return (
    /^\s*#/m.test(code) || (code.match(COMMENT_OR_LITERAL) ?? []).some((each) => each[0] === "/")
  );
}

function useOfChain({ tests, tested, isNegated }: Chain, text: string): Use[] | string {
  if (tests.some(({ form }) => form === "part")) return "it is part of a larger pattern";
  const nodes = tests.map(({ node }) => (tests.length > 1 ? withParentheses(node) : node));
  const gaps = nodes
    .slice(1)
    .map((each, index) => text.slice(nodes[index]!.endIndex, each.startIndex));
  if (gaps.some((gap) => !/^\s*(\|\||&&)\s*$/.test(gap) && !hasComment(gap)))
    return "other operands or parentheses stand between its comparisons";
  // `a?.b` and `a!!.b` are one value to the finder, and differ where `a` is null.
  if (
    new Set(tests.map((each) => unwrapped(each.tested).text.replace(/\s+|^!|^this\./g, ""))).size >
    1
  )
    return "its comparisons do not spell the value alike";
  return [
    {
      first: nodes[0]!,
      last: nodes.at(-1)!,
      tested,
      isNegated,
      isRepeated: tests.length > 1,
      throwsOnNull: tests.some(({ form }) => form === "call"),
      isPattern: tests.some(({ form }) => form === "pattern"),
    },
  ];
}

function usesOfList({ node, constant, calls, rejectsNull }: List, writer: Writer): Use[] | string {
  if (calls.length === 0 || constant?.isOnlyAsked === false) return "the list is also used as data";
  const declaration = constant?.declaration;
  if (declaration) {
    const head = declaration.text.slice(0, constant.name.startIndex - declaration.startIndex);
    const { type } = declaration.parent!;
    // In C#, a member of a class is private unless it says otherwise.
    const isHidden =
      type === "declaration_list"
        ? !/\b(public|internal|protected)\b/.test(head)
        : /\bprivate\b/.test(head);
    if (type !== "block" && !isHidden)
      return "its constant is not private, so other code may read it";
    if (
      /@|^\[/.test(head) ||
      declaration.descendantsOfType(["variable_declarator", "getter"]).length > 1
    )
      return "its declaration holds more than the list";
    if (
      commentsAbove(declaration).length > 0 ||
      commentBehind(declaration) ||
      hasComment(declaration.text)
    )
      return "the comment at its constant would be lost";
  }
  return (
    writer.obstacleOfList?.(node, declaration) ??
    calls.map(({ node: call, tested, isNegated }) => ({
      ...{ first: call, last: call, tested, isNegated },
      ...{ isRepeated: false, throwsOnNull: rejectsNull, isPattern: false },
    }))
  );
}

/** Whether an operand before it has ruled out `null`, as in `x != null && …`. */
export function isGuarded({ first, tested }: Use): boolean {
  let inner = first;
  for (const outer of ancestorsOf(first)) {
    if (!/^(binary|parenthesized|unary)_expression$/.test(outer.type)) return false;
    const operator = operatorOf(outer);
    const guard = `${valueKey(tested)}${operator === "&&" ? "!=" : "=="}null`;
    const isRun = (operator === "&&" || operator === "||") && outer.lastChild!.equals(inner);
    if (isRun && operandsOf(outer.firstChild!, operator).some((each) => valueKey(each) === guard))
      return true;
    inner = outer;
  }
  return false;
}

/** A value as it can stand before a dot. */
export function receiverOf(tested: Node): string {
  const node = unwrapped(tested);
  const isPrimary =
    /^(identifier|this|field_access|method_invocation|array_access|(this|member_access|conditional_access|invocation|element_access|navigation|call|index|postfix_unary)_expression)$/.test(
      node.type,
    );
  return isPrimary || (node.type === "unary_expression" && node.text.endsWith("!!"))
    ? node.text
    : `(${node.text})`;
}
