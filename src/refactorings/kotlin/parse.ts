/** Parses Kotlin, and makes up for what the grammar does not know. Nodes keep the real text. */
import type { Node, Parser } from "web-tree-sitter";
import { endLinesBeforeBraces } from "../../importers/kotlin/line-ends.ts";
import { hideSoftKeywords } from "../../importers/kotlin/soft-keywords.ts";
import { codeOnly, forGrammar, withBlanks } from "../../importers/syntax/mask.ts";
import { parseMasked } from "../masked.ts";

/** The prefix of a multi-dollar string, context parameters, and an explicit backing field. */
const UNKNOWN =
  /\$\$+(?= )|(?<=^[ \t]*)context\(.*\)(?=\r?$)|(?<=\bval \w+:.*\r?\n[ \t]*)field(?:: [^=\n]+)?(?= =)/gm;

export function parseKotlin(source: string, parser: Parser): Node {
  const text = forGrammar(source);
  const known = hideSoftKeywords(text).text;
  const plain = parseMasked(`${known}\n`, text, parser);
  if (!plain.hasError) return plain;
  plain.tree.delete();
  const unknown = [...codeOnly(text).matchAll(UNKNOWN)].map(({ 0: found, index }) => ({
    start: index,
    end: index + found.length,
  }));
  const shown = withBlanks(endLinesBeforeBraces(known), unknown);
  return parseMasked(`${shown}\n`, text, parser);
}
