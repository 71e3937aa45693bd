import { positionsOf, widthOf } from "../../../generator/base/model/bits.ts";

/** A set of up to this many bytes is drawn whole. */
const MAX_WHOLE = 8;
const MAX_BYTES = 6;

/**
 * The bytes to draw for a calculation, highest first, and how many with a set bit are left out. A
 * wide set shows those that the steps with the fewest bits touch, as these are what was asked about.
 */
export function shownBytes(
  values: readonly bigint[],
  width: number,
): { bytes: number[]; hidden: number } {
  const total = Math.max(1, Math.ceil(Math.max(width, ...values.map(widthOf)) / 8));
  if (total <= MAX_WHOLE)
    return { bytes: Array.from({ length: total }, (_, at) => total - 1 - at), hidden: 0 };
  const lists = [...new Set(values)].map(positionsOf).sort((a, b) => a.length - b.length);
  const touched = [...new Set(lists.flat().map((bit) => bit >> 3))];
  const bytes = touched.length > 0 ? touched.slice(0, MAX_BYTES) : [0];
  return { bytes: bytes.sort((a, b) => b - a), hidden: Math.max(0, touched.length - MAX_BYTES) };
}
