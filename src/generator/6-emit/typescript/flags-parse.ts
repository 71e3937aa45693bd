/** `parse`, and its index of spellings, which is filled on first use. */
import { paragraphs, type Code } from "../../base/model/code.ts";
import { longestSpelling } from "../../base/model/separators.ts";
import { indexTexts } from "./class-indexes.ts";
import { listParts } from "./flag-list.ts";
import type { FlagsContext } from "./flags-context.ts";
import { parseKeys } from "./parse.ts";
import { choicesOf, refuseLines } from "./refusal.ts";
import { staticMethod } from "./static-method.ts";

export function textIndex({ self, naming, has }: FlagsContext): Code {
  return has("tryParse") && `static #byText: ${naming.global("Map")}<string, ${self}> | undefined;`;
}

export function parse(context: FlagsContext): Code {
  const { self, model, naming, has, own } = context;
  if (!has("tryParse")) return undefined;
  const options = naming.beside("ParseOptions");
  const split = listParts(model, naming, `!${self}.#find(part, options)`);
  const isLong = longestSpelling(model) !== undefined;
  const parts = isLong ? `const parts = ${self}.#split(text, options);` : split;
  return paragraphs(
    has("parse") &&
      staticMethod(
        naming.static("parse"),
        ["text: string", `options?: ${options}`],
        self,
        `const set = ${own("tryParse")}(text, options);`,
        "if (set) return set;",
        parts,
        `const shown = ${naming.global("JSON")}.stringify(parts.find((part) => !${self}.#find(part, options)));`,
        refuseLines(model, naming, "flag", choicesOf(model, `${own("all")}.names`)),
      ),
    staticMethod(
      naming.static("tryParse"),
      ["text: string", `options?: ${options}`],
      `${self} | undefined`,
      `const whole = ${self}.#find(text, options);`,
      "if (whole) return whole;",
      parts,
      `const sets = parts.flatMap((part) => ${self}.#find(part, options) ?? []);`,
      `return sets.length === parts.length ? ${self}.#of(${self}.#union(sets)) : undefined;`,
    ),
    isLong &&
      staticMethod(
        "#split",
        ["text: string", `options?: ${options}`],
        "string[]",
        split,
        "return parts;",
      ),
    staticMethod(
      "#find",
      ["text: string", `options: ${options} = {}`],
      `${self} | undefined`,
      parseKeys(model),
      `const index = (${self}.#byText ??= ${self}.#indexTexts());`,
      "const named = keys.map((key) => index.get(key)).find((set) => set);",
      'const isValue = by.includes("value") && /^-?\\d+$/.test(text);',
      `return named ?? (isValue ? ${own("tryFromValue")}(${naming.global("BigInt")}(text)) : undefined);`,
    ),
    indexTexts(context, `${self}.#named.values()`),
  );
}
