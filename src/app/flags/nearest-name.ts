import { editDistance } from "../../text/suggestion.ts";

/** The name that a slip most likely meant, whatever its case. */
export function nearestName(typed: string, names: readonly string[]): string | undefined {
  const word = typed.toLowerCase();
  let nearest: string | undefined;
  let least = Math.min(3, Math.ceil(word.length / 2)) + 1;
  for (const name of names) {
    if (Math.abs(name.length - word.length) >= least) continue;
    const distance = editDistance(word, name.toLowerCase());
    if (distance < least) [nearest, least] = [name, distance];
  }
  const completion = names.find((name) => word.length > 1 && name.toLowerCase().startsWith(word));
  return least <= 1 ? nearest : (completion ?? nearest);
}
