/** Parses the part of JavaScript that expressions over flags use, with JavaScript's precedence. */
import type { Span } from "../../../generator/base/model/result.ts";

export type Node = Span &
  (
    | { readonly kind: "name"; readonly name: string }
    | { readonly kind: "number"; readonly value: bigint }
    | { readonly kind: "unary"; readonly operator: string; readonly operand: Node }
    | { readonly kind: "binary"; readonly operator: string; readonly sides: readonly [Node, Node] }
    | { readonly kind: "group"; readonly inner: Node }
    | {
        readonly kind: "property";
        readonly owner: Node;
        readonly key: Token;
        /** Present if it is called. */
        readonly args: readonly Node[] | undefined;
      }
  );

export interface Token extends Span {
  readonly text: string;
}

/** What is wrong with an expression. `suggestion` is text to put in place of the span. */
export class ExpressionError extends Error {
  readonly span: Span;
  readonly suggestion: string | undefined;

  constructor(message: string, { start, end }: Span, suggestion?: string) {
    super(message);
    this.span = { start, end };
    this.suggestion = suggestion;
  }
}

export const IDENTIFIER: RegExp = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

const TOKEN = /[\p{ID_Continue}$]+|"[^"]*"|'[^']*'|[=!]==?|<<|>>>?|&&|\|\||\S/gu;
const MAX_TOKENS = 500;

/** From the loosest to the tightest. */
const LEVELS = [["|"], ["^"], ["&"], ["===", "!==", "==", "!="], ["<<", ">>"]];

const SLIPS = new Map([
  ["||", "|"],
  ["&&", "&"],
  ["+", "|"],
  [",", "|"],
  ["-", "& ~"],
  ["=", "==="],
  [">>>", ">>"],
]);

export function parse(text: string): Node {
  const tokens = [...text.matchAll(TOKEN)].map(({ 0: word, index }): Token => ({
    text: word,
    start: index,
    end: index + word.length,
  }));
  if (tokens.at(-1)?.text === ";") tokens.pop();
  const excess = tokens[MAX_TOKENS];
  if (excess) throw new ExpressionError(`An expression can have ${MAX_TOKENS} parts.`, excess);
  const ending: Token = { text: "", start: text.length, end: text.length };
  let at = 0;
  const peek = (): Token => tokens[at] ?? ending;
  const take = (): Token => tokens[at++] ?? ending;
  const accept = (word: string): boolean => peek().text === word && take() !== ending;

  function unexpected(wanted: string, token: Token, suggestion?: string): ExpressionError {
    const found = token === ending ? "the expression ends" : `found “${token.text}”`;
    return new ExpressionError(`Expected ${wanted}, but ${found}.`, token, suggestion);
  }

  function close(bracket: string): number {
    const token = take();
    if (token.text === bracket) return token.end;
    throw unexpected(`“${bracket}”`, token, token === ending ? bracket : SLIPS.get(token.text));
  }

  function binary(loosest: number): Node {
    let left = unary();
    for (;;) {
      const level = LEVELS.findIndex((operators) => operators.includes(peek().text));
      if (level < loosest) return left;
      const operator = take().text;
      const right = binary(level + 1);
      left = { kind: "binary", operator, sides: [left, right], start: left.start, end: right.end };
    }
  }

  function unary(): Node {
    if (peek().text !== "~" && peek().text !== "!") return properties(primary());
    const { text: operator, start } = take();
    const operand = unary();
    return { kind: "unary", operator, operand, start, end: operand.end };
  }

  function properties(owner: Node): Node {
    const isDotted = accept(".");
    if (!isDotted && !accept("[")) return owner;
    let key = take();
    if (!(isDotted ? IDENTIFIER : /^(["']).*\1$/).test(key.text))
      throw unexpected(isDotted ? "a name" : "a name in quotes", key);
    if (!isDotted) key = { text: key.text.slice(1, -1), start: key.start + 1, end: key.end - 1 };
    let end = isDotted ? key.end : close("]");
    let args: Node[] | undefined;
    if (accept("(")) {
      args = [];
      while (peek().text !== ")" && (args.length === 0 || accept(","))) args.push(binary(0));
      end = close(")");
    }
    return properties({ kind: "property", owner, key, args, start: owner.start, end });
  }

  function primary(): Node {
    const token = take();
    const { text: word, start, end } = token;
    if (word === "(") return { kind: "group", inner: binary(0), start, end: close(")") };
    if (IDENTIFIER.test(word)) return { kind: "name", name: word, start, end };
    if (!/^\d/.test(word)) throw unexpected("a flag or a number", token);
    const digits = word.replaceAll("_", "").replace(/n$/, "");
    if (!/^(\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.test(digits))
      throw new ExpressionError(`“${word}” is not a number.`, token);
    if (/^0\d/.test(digits)) {
      const suggestion = digits.replace(/^0+(?=\d)/, /[89]/.test(digits) ? "" : "0o");
      throw new ExpressionError("A number cannot start with 0.", token, suggestion);
    }
    return { kind: "number", value: BigInt(digits), start, end };
  }

  const root = binary(0);
  const rest = peek();
  if (rest === ending) return root;
  const isOperand = /^[\p{ID_Continue}$]/u.test(rest.text);
  throw unexpected("an operator", rest, isOperand ? `| ${rest.text}` : SLIPS.get(rest.text));
}
