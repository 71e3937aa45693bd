/** Parses a file, and makes up for what the grammar gets wrong. */
import type { Node, Parser } from "web-tree-sitter";
import type { Span } from "../../../generator/base/model/result.ts";
import { preprocess } from "../../../importers/csharp/directives.ts";
import { codeOnly, forGrammar } from "../../../importers/syntax/mask.ts";
import { parseMasked } from "../../masked.ts";

export interface Parsed {
  readonly root: Node;
  /** What `#if` hides from the tree. */
  readonly hidden: readonly Span[];
}

const MEMBER_PATTERN =
  /\b(?:is|or|and|not)[\s(]+(?:\w+\.)*(\w+)(\.@?\w+)\b(?!\s*(?:[.(^+]|\|(?!\|)|&(?!&)))/g;

/**
 * The grammar reads `s is Size.A || b` as a match against `Size.A || b`, and `s is Size.A ? x : y` as
 * `(s is Size).A`. So it is shown `Size{}` for a member of one of `enums`, while nodes keep the real text.
 */
export function parse(source: string, enums: ReadonlySet<string>, parser: Parser): Parsed {
  const { text, omissions } = preprocess(forGrammar(source));
  let masked = "";
  for (const { 0: whole, 1: type, 2: member, index } of codeOnly(text).matchAll(MEMBER_PATTERN))
    if (enums.has(type!))
      masked += `${text.slice(masked.length, index + whole.length - member!.length)}{${" ".repeat(member!.length - 2)}}`;
  const root = parseMasked(masked + text.slice(masked.length), text, parser);
  return { root, hidden: omissions.map(({ span }) => span) };
}

/** Whether a node is such a member. */
export function isMemberPattern({ type, text }: Node): boolean {
  return type === "recursive_pattern" && !/[{(]/.test(text);
}
