/** Parses Kotlin, and makes up for what the grammar does not know. Nodes keep the real text. */
import type { Node, Parser } from "web-tree-sitter";
import { hideSoftKeywords } from "../../importers/kotlin/soft-keywords.ts";
import { codeOnly, forGrammar } from "../../importers/syntax/mask.ts";
import { parseMasked } from "../masked.ts";

/** Each is found in the code, and shown to the grammar as this character, as often as it is long. */
const MASKS: readonly (readonly [RegExp, string])[] = [
  // A class's last declaration must end its line. A carriage return does so, and counts as no row.
  [/(?<=[^\s{] *) (?=\})/g, "\r"],
  // The prefix of a multi-dollar string, context parameters, and an explicit backing field.
  [/\$\$+(?= )|(?<=^[ \t]*)context\(.*\)(?=\r?$)/gm, " "],
  [/(?<=\bval \w+:.*\r?\n[ \t]*)field(?:: [^=\n]+)?(?= =)/g, " "],
];

export function parseKotlin(source: string, parser: Parser): Node {
  const text = forGrammar(source);
  const plain = parseMasked(`${hideSoftKeywords(text).text}\n`, text, parser);
  if (!plain.hasError) return plain;
  plain.tree.delete();
  const shown = hideSoftKeywords(text).text.split("");
  // A literal stands as code here, so that what follows it does not seem to start its line.
  const code = codeOnly(text).replace(/ /g, (space, at: number) =>
    text[at] === '"' && text[at - 1] !== "$" ? '"' : space,
  );
  for (const [pattern, mask] of MASKS)
    for (const { 0: found, index } of code.matchAll(pattern))
      if (mask === " " || text[index] === " ") shown.fill(mask, index, index + found.length);
  return parseMasked(`${shown.join("")}\n`, text, parser);
}
