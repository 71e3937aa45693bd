/** The spellings that splitting a list of flags at `|` and `,`, and trimming, would break. */
import type { EnumModel } from "./model.ts";

/**
 * The most pieces that one spelling falls into, with each separator as a piece of its own.
 * `undefined` if every spelling survives as it is.
 */
export function longestSpelling({ members }: EnumModel): number | undefined {
  const broken = members
    .flatMap(({ name, otherNames, aliases, display }) => [
      name,
      ...otherNames,
      ...aliases,
      display ?? name,
    ])
    .filter((text) => /[|,]|^\s|\s$/.test(text));
  if (broken.length === 0) return undefined;
  return broken.reduce((most, text) => Math.max(most, text.split(/([|,])/).length), 1);
}
