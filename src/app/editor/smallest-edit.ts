import type { TextEdit } from "../../generator/result.ts";

const LOW_SURROGATE = /[\uDC00-\uDFFF]/;

/** The one edit that turns a text into another, leaving their common start and end alone. */
export function smallestEdit(before: string, after: string): TextEdit {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  // Monaco widens a range that splits a surrogate pair, which would lose the other half.
  if (start > 0 && LOW_SURROGATE.test(before.charAt(start))) start--;
  let kept = 0;
  while (kept < shorter - start && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  if (LOW_SURROGATE.test(before.charAt(before.length - kept))) kept--;
  return { start, end: before.length - kept, text: after.slice(start, after.length - kept) };
}
