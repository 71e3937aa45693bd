/**
 * Kotlin lets a member be called `enum` or `data`, and the grammar does not. Such a name is parsed
 * with its first letter in full width, which keeps every offset.
 */
import { codeOnly } from "../syntax/mask.ts";

const FULL_WIDTH = 0xfee0;
const ENTRIES = /\benum\s+class\b[^{}]{1,2000}\{[^;{}]*[;{}]/g;
const MODIFIER_AS_NAME =
  /(?<=[{,]\s{0,200})(?:abstract|actual|annotation|companion|const|constructor|crossinline|data|enum|expect|external|final|infix|init|inline|inner|internal|lateinit|noinline|open|operator|override|private|protected|public|sealed|suspend|tailrec|value|vararg)(?=\s*[,;({}])/g;

export function hideSoftKeywords(text: string): { text: string } {
  let result = "";
  for (const entries of codeOnly(text).matchAll(ENTRIES)) {
    for (const { index } of entries[0].matchAll(MODIFIER_AS_NAME)) {
      const offset = entries.index + index;
      result += text.slice(result.length, offset);
      result += String.fromCharCode(text.charCodeAt(offset) + FULL_WIDTH);
    }
  }
  return { text: result + text.slice(result.length) };
}

export function revealed(name: string): string {
  return name.replace(/^[\uff41-\uff5a](?=[a-z]+$)/, (letter) => letter.normalize("NFKC"));
}
