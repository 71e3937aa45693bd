/** Small inputs for `forAll`, simplest first, since the learner is shown the first that fails. */

/** From one number to another, both included. */
export function range(from: number, to: number, step: number = 1): number[] {
  return Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, at) => from + at * step);
}

/** Every text of these characters, up to a length. */
export function textsOf(characters: string, length: number): string[] {
  if (length === 0) return [""];
  const shorter = textsOf(characters, length - 1);
  const longer = shorter.flatMap((text) => [...characters].map((each) => text + each));
  return ["", ...longer];
}

/** The words, what is one slip away from each, and names that every object answers to. */
export function nearTexts(...words: string[]): string[] {
  const slips = words.flatMap((word) => [
    word.toLowerCase(),
    word.toUpperCase(),
    `  ${word}\t`,
    word + word,
    ...range(0, word.length).flatMap((at) => {
      const [start, rest] = [word.slice(0, at), word.slice(at)];
      const swapped = rest.slice(0, 1).toUpperCase() + rest.slice(1);
      return [
        start,
        rest,
        start + rest.slice(1),
        start + swapped,
        ...[..." s."].map((extra) => start + extra + rest),
      ];
    }),
  ]);
  return [...new Set([...words, ...slips, "constructor", "toString", "__proto__", "values", "0"])];
}
