import { upperFirst } from "./naming.ts";

/** Words that say how a table is built, not what it holds. */
const FILLERS = new Set([
  "map",
  "mapping",
  "table",
  "lookup",
  "record",
  "dict",
  "by",
  "to",
  "for",
  "of",
  "per",
]);

const IRREGULAR = new Map([
  ["children", "child"],
  ["people", "person"],
  ["indices", "index"],
  ["matrices", "matrix"],
  ["radii", "radius"],
  ["criteria", "criterion"],
  ["series", "series"],
  ["species", "species"],
  ["movies", "movie"],
  ["cookies", "cookie"],
  ["calories", "calorie"],
  ["caches", "cache"],
]);

/** Plural in form, but no less right for one member: a number of seconds is still `seconds`. */
const UNCOUNTED =
  /(ss|us|is|ics|^.{1,2}|^(alias|canvas|bias|atlas|gas|lens|news|css|fps|pos|abs|seconds|minutes|hours|days|weeks|months|years|millis|milliseconds|bytes|cents|degrees|pixels))$/;

/** `ROLE_LABELS` gives `label`: camelCase, without the enum's name, and singular for single values. */
export function fieldNameOf(table: string, enumName: string, holdsCollections: boolean): string {
  const all = wordsOf(table);
  const own = new Set(wordsOf(enumName).map(singular));
  const isSpare = (word: string | undefined): boolean =>
    word !== undefined && (FILLERS.has(word) || own.has(singular(word)));
  const words = [...all];
  while (words.length > 1 && isSpare(words[0])) words.shift();
  while (words.length > 1 && isSpare(words.at(-1)) && !endsOwnPhrase(words)) words.pop();
  const inner = wordsOf(enumName).join(" ");
  const kept = ` ${words.join(" ")} `.replace(` ${inner} `, " ").trim().split(" ").filter(Boolean);
  const chosen = kept.length > 0 && !/^\d/.test(kept[0]!) && !FILLERS.has(kept.join()) ? kept : all;
  return (
    camelCase(holdsCollections ? chosen : [...chosen.slice(0, -1), singular(chosen.at(-1)!)]) ||
    table
  );
}

export function wordsOf(name: string): string[] {
  const words = name.match(/\p{Lu}+\d*(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}\p{M}]+\d*|\d+/gu) ?? [
    name,
  ];
  return words.map((word) => word.toLowerCase());
}

export function camelCase(words: readonly string[]): string {
  return words.map((word, index) => (index === 0 ? word : upperFirst(word))).join("");
}

/** In `leadsTo` and `shippedBy`, the last word is part of the meaning. */
function endsOwnPhrase(words: readonly string[]): boolean {
  return words.length === 2 && words[1] === "to";
}

function singular(word: string): string {
  const irregular = IRREGULAR.get(word);
  if (irregular || UNCOUNTED.test(word)) return irregular ?? word;
  if (/[^aeiou]ies$/.test(word)) return `${word.slice(0, -3)}y`;
  return /(ss|sh|ch|x|tus|nus|lias)es$/.test(word) ? word.slice(0, -2) : word.replace(/s$/, "");
}
