/** Splits text such as `Read | Write` into the spellings of its flags, in either style. */
import { block, lines, type Code } from "../../base/model/code.ts";
import type { EnumModel, Naming } from "../../base/model/model.ts";
import { longestSpelling } from "../../base/model/separators.ts";

/**
 * Statements that make `parts` from `text`, which untyped code may pass as `null`.
 * `isUnknown` is an expression of `part`: whether it spells no set.
 */
export function listParts(model: EnumModel, naming: Naming, isUnknown: string): Code {
  const longest = longestSpelling(model);
  if (longest === undefined)
    return "const parts = `${text}`.split(/[|,]/).map((part) => part.trim());";
  return lines(
    "// A spelling may hold a separator, so the longest one that is known wins.",
    "const pieces = `${text}`.split(/( \\| |[|,])/);",
    "const parts: string[] = [];",
    block(
      "for (let start = 0, end = 0; start < pieces.length; start = end + 1)",
      "let part: string;",
      `end = ${naming.global("Math")}.min(pieces.length, start + ${longest}) + 2;`,
      [
        block(
          "do",
          "end -= 2;",
          'part = pieces.slice(start, end).join("");',
          `if (${isUnknown}) part = part.trim();`,
        ),
        ` while (end > start + 1 && ${isUnknown});`,
      ],
      "parts.push(part);",
    ),
  );
}
