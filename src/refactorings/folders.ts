/** Nearest first, each with its `/`. */
export function foldersAbove(path: string): string[] {
  const ends = [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1));
  return ["", ...ends].reverse();
}
