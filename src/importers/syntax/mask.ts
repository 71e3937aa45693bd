import type { Span } from "../../generator/base/model/result.ts";

/** A comment, string or character, near enough for all three languages. An open one runs on. */
export const COMMENT_OR_LITERAL: RegExp =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|("{3,})[^]*?(?:\1"*|$)|@\$?"[^"]*(?:""[^"]*)*"?|"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"?|'(?:[^'\\\r\n]|\\.[^'\r\n]{0,8})'/g;

/** As many spaces, with the line ends left in place. */
export function blank(text: string): string {
  return text.replace(/[^\r\n]+/g, (line) => " ".repeat(line.length));
}

/** The text with its comments and literals blanked. Every offset stays. */
export function codeOnly(text: string): string {
  return text.replace(COMMENT_OR_LITERAL, blank);
}

/** The spans must not overlap. */
export function withBlanks(text: string, spans: readonly Span[]): string {
  let result = "";
  for (const { start, end } of [...spans].sort((a, b) => a.start - b.start))
    result += text.slice(result.length, start) + blank(text.slice(start, end));
  return result + text.slice(result.length);
}

/** The grammars know neither a byte-order mark nor a line that ends in a lone carriage return. Every offset stays. */
export function forGrammar(text: string): string {
  return text.replace(/^\ufeff/, " ").replace(/\r(?!\n)/g, "\n");
}
