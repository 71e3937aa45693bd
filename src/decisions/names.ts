/** Suggests a name for a set from what the code at its copies calls it. */
import { camelCase, wordsOf } from "../generator/base/model/field-name.ts";
import { upperFirst } from "../generator/base/model/naming.ts";
import type { Member, Subject } from "./model.ts";

/** What one copy is called: the constant that holds its list, or what holds its answer. */
export type Called = { readonly list: string } | { readonly answer: string } | undefined;

const QUESTION = /^(is|has|can|should|needs|allows|supports|may|must)$/;
const FILLERS = /^(list|set|array|values|all|of)$/;

/** In camel case. The best comes first. */
export function namesFor(
  subject: Subject,
  members: readonly Member[],
  places: readonly Called[],
): string[] {
  const own = wordsOf(subject.name);
  const counts = new Map<string, number>();
  for (const name of places.flatMap((place) => nameAt(place, own) ?? []))
    counts.set(name, (counts.get(name) ?? 0) + 1);
  // What one of many copies is called tells of that copy, and not of the set.
  const given = [...counts]
    .filter(([, count]) => count * 3 >= places.length)
    .sort((a, b) => b[1] - a[1])
    .map(([name]) => name);
  const words = members.map(({ name }) => wordsOf(name));
  const shared = (word: string): boolean => words.every((each) => each.includes(word));
  const common = words[0]!.findIndex((word, index) =>
    words.some((each) => each[index] !== word || index === each.length - 1),
  );
  const spelled =
    members.length <= 3
      ? words.flatMap((each, index) => (index > 0 ? ["or", ...each.slice(common)] : each))
      : words[0]!.some(shared)
        ? words[0]!.filter(shared)
        : [...words[0]!, "like"];
  return [...given, camelCase(["is", ...spelled])]
    .flatMap((name) => [name, name + upperFirst(own.at(-1)!), name + upperFirst(camelCase(own))])
    .map((name) => name.replace(/[^\p{ID_Continue}$]/gu, ""));
}

function nameAt(called: Called, own: readonly string[]): string | undefined {
  if (!called) return undefined;
  if ("answer" in called) {
    const words = wordsOf(called.answer);
    return words.length > 1 && QUESTION.test(words[0]!) ? camelCase(words) : undefined;
  }
  const isOwn = (word: string): boolean =>
    own.some((each) => [each, `${each}s`, `${each}es`].includes(word));
  const words = wordsOf(called.list).filter((word) => !isOwn(word) && !FILLERS.test(word));
  if (words.length === 0) return undefined;
  return camelCase(QUESTION.test(words[0]!) ? words : ["is", ...words]);
}
