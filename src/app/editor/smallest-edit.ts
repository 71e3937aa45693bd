import type { TextEdit } from "../../generator/base/model/result.ts";

const LOW_SURROGATE = /[\uDC00-\uDFFF]/;

/** The one edit that turns a text into another, leaving their common start and end alone. */
export function smallestEdit(before: string, after: string): TextEdit {
  const shorter = Math.min(before.length, after.length);
  let start = longestMatch(shorter, (from, to) => before.slice(from, to) === after.slice(from, to));
  // Monaco widens a range that splits a surrogate pair, which would lose the other half.
  if (start > 0 && LOW_SURROGATE.test(before.charAt(start))) start--;
  const tail = (text: string, from: number, to: number): string =>
    text.slice(text.length - to, text.length - from);
  let kept = longestMatch(
    shorter - start,
    (from, to) => tail(before, from, to) === tail(after, from, to),
  );
  if (LOW_SURROGATE.test(before.charAt(before.length - kept))) kept--;
  return { start, end: before.length - kept, text: after.slice(start, after.length - kept) };
}

/** Compares whole stretches, and halves the one that differs: an output may have megabytes. */
function longestMatch(limit: number, isSame: (from: number, to: number) => boolean): number {
  let [matched, most] = [0, limit];
  while (matched < most) {
    const middle = Math.ceil((matched + most) / 2);
    if (isSame(matched, middle)) matched = middle;
    else most = middle - 1;
  }
  return matched;
}
