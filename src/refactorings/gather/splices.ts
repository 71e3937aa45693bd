/** The edits that turn a copy into calls. */
import type { Node } from "web-tree-sitter";
import { negationOf, operatorOf, withParentheses } from "../decisions/expressions.ts";
import type { Meanings } from "../decisions/model.ts";
import { removal } from "../editing/extents.ts";
import { ancestorsOf, holds } from "../jvm/program/syntax.ts";
import type { Call, Copy, Edit } from "./model.ts";

export function splicesOf(
  { place, uses, spent }: Copy,
  selector: string,
  meanings: Meanings,
): Edit[] {
  const { name: file, text } = meanings.fileOf(place.node);
  const edits = uses.map(({ first, last, isNegated, call }): Edit => {
    let node = [first, ...ancestorsOf(first)].find((each) => holds(each, last))!;
    if (node.startIndex !== first.startIndex || node.endIndex !== last.endIndex) {
      const code = within(call(selector, isNegated), operatorOf(node)!);
      return { file, start: first.startIndex, end: last.endIndex, text: code };
    }
    for (let not = negationOf(node); not; not = negationOf(node))
      [node, isNegated] = [not, !isNegated];
    const whole = withParentheses(node);
    const around = operatorOf(whole.parent) ?? (isOperand(whole) ? "." : undefined);
    const made = call(selector, isNegated);
    // Parentheses go with the operators that needed them, unless they hold a comment.
    const { startIndex: start, endIndex: end } = /\/[/*]/.test(whole.text) ? node : whole;
    const isSpaced = /\w/.test(text[start - 1] ?? "") && text[start] === "(";
    return { file, start, end, text: (isSpaced ? " " : "") + within(made, around) };
  });
  if (!spent) return edits;
  const { start, end } = removal(spent, new Set(), text);
  return [...edits, { file, start, end, text: "" }];
}

/** Whether something binds to a node more tightly than any operator could. */
function isOperand({ parent }: Node): boolean {
  return /^(field_access|method_invocation|(member_access|navigation|cast|as|is|is_pattern|in|infix|switch|conditional_access|\w*unary)_expression)$/.test(
    parent!.type,
  );
}

function within({ text, operator }: Call, around: string | undefined): string {
  const isLogical = around === "&&" || around === "||";
  const isTight = operator === undefined && (around !== "." || !text.startsWith("!"));
  const isBare = !around || isTight || (isLogical && (operator === around || operator === "=="));
  return isBare ? text : `(${text})`;
}
