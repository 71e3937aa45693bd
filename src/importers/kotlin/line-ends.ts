import { codeOnly } from "../syntax/mask.ts";

/**
 * The grammar wants the last declaration of a class to end its line, so `A { override val n = 1 },`
 * does not parse. A carriage return before the brace does that, keeps every offset, and is no new row.
 */
export function endLinesBeforeBraces(text: string): string {
  // A literal stands as code here, so that what follows it does not seem to start its line.
  const code = codeOnly(text).replace(/ /g, (space, at: number) =>
    text[at] === '"' && text[at - 1] !== "$" ? '"' : space,
  );
  return text.replace(/ (?=\})/g, (space, at: number) => {
    const before = code.slice(Math.max(0, at - 200), at);
    return code[at + 1] === "}" && /[^\s{] *$/.test(before) ? "\r" : space;
  });
}
