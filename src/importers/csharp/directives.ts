/** C#'s preprocessor. The grammar cannot read `#if` everywhere, so it never sees a directive. */
import type { Span } from "../../generator/base/model/result.ts";
import type { Omission } from "../model.ts";
import { codeOnly, COMMENT_OR_LITERAL, withBlanks } from "../syntax/mask.ts";

interface Group {
  /** Whether one of its branches was taken. */
  isSettled: boolean;
  readonly directive: Span;
}

/** Blanks the directives, and the lines that a build with only the file's own symbols skips. */
export function preprocess(text: string): { text: string; omissions: Omission[] } {
  const tokens = new RegExp(
    `(?<directive>(?<![^\\r\\n])[ \\t]*#.*)|${COMMENT_OR_LITERAL.source.replace("\\1", "\\2")}`,
    "g",
  );
  const symbols = new Map<string, boolean>();
  const groups: Group[] = [];
  const blanks: Span[] = [];
  const omissions: Omission[] = [];
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    if (!match.groups!.directive) continue;
    const directive = { start: match.index, end: tokens.lastIndex };
    blanks.push(directive);
    const [, word, rest] = /#\s*(\w*)([^/]*)/.exec(match[0])! as unknown as [
      string,
      string,
      string,
    ];
    if (word === "define" || word === "undef") symbols.set(rest.trim(), word === "define");
    if (word === "endif") groups.pop();
    if (word === "if") groups.push({ isSettled: false, directive });
    const group = groups.at(-1);
    if (!group || !/^(if|elif|else)$/.test(word)) continue;

    const { end, closer } = branchEnd(text, directive.end);
    const body = text.slice(directive.end, end);
    const isOnlyBranch = word === "if" && closer === "endif";
    // A whole type under a lone `#if` has no rival, so there is nothing to choose.
    const isWanted = isOnlyBranch && rest.trim() !== "false" && declaresEnum(body);
    if (!group.isSettled && (word === "else" || holds(rest, symbols) || isWanted)) {
      group.isSettled = true;
      continue;
    }
    blanks.push({ start: directive.end, end });
    tokens.lastIndex = end;
    const start = directive.end + body.search(/\S|$/);
    if (start < end)
      omissions.push({
        span: { start, end: directive.end + body.trimEnd().length },
        directive: group.directive,
      });
  }
  return { text: withBlanks(text, blanks), omissions };
}

function branchEnd(text: string, from: number): { end: number; closer: string | undefined } {
  const directives = /^[ \t]*#[ \t]*(if|elif|else|endif)\b/gm;
  directives.lastIndex = from;
  let depth = 0;
  for (let match = directives.exec(text); match; match = directives.exec(text)) {
    if (match[1] === "if") depth++;
    else if (depth === 0) return { end: match.index, closer: match[1] };
    else if (match[1] === "endif") depth--;
  }
  return { end: text.length, closer: undefined };
}

function declaresEnum(body: string): boolean {
  const code = codeOnly(body);
  return /\benum\s+@?\w/.test(code) && code.split("{").length === code.split("}").length;
}

const LEVELS = [["||"], ["&&"], ["==", "!="]];

function holds(condition: string, symbols: ReadonlyMap<string, boolean>): boolean {
  const tokens = (condition.match(/[\p{L}\p{N}_]+|&&|\|\||[=!]=|[!()]/gu) ?? []).reverse();
  const operand = (): boolean => {
    const token = tokens.pop() ?? "";
    if (token === "!") return !operand();
    if (token !== "(") return token === "true" || symbols.get(token) === true;
    const value = level(0);
    tokens.pop();
    return value;
  };
  const level = (index: number): boolean => {
    const operators = LEVELS[index];
    if (!operators) return operand();
    let left = level(index + 1);
    while (operators.includes(tokens.at(-1) ?? "")) {
      const [operator, right] = [tokens.pop()!, level(index + 1)];
      left =
        { "||": left || right, "&&": left && right, "==": left === right }[operator] ??
        left !== right;
    }
    return left;
  };
  return level(0);
}
