/** Suggests a name for a set from what the code at its copies calls it. */
import ts from "typescript";
import { camelCase, wordsOf } from "../../base/model/field-name.ts";
import { upperFirst } from "../../base/model/naming.ts";
import { siblingsOf, withParentheses } from "../../base/syntax/nodes.ts";
import type { Member, Subject } from "../decisions/model.ts";
import type { SetPlace } from "../decisions/repeats.ts";

const QUESTION = /^(is|has|can|should|needs|allows|supports|may|must)$/;
const FILLERS = /^(list|set|array|values|all|of)$/;

/** The best comes first. */
export function namesFor(
  subject: Subject,
  members: readonly Member[],
  places: readonly SetPlace[],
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

function nameAt(place: SetPlace, own: readonly string[]): string | undefined {
  if (place.kind === "list" && place.constant) {
    const isOwn = (word: string): boolean =>
      own.some((each) => [each, `${each}s`, `${each}es`].includes(word));
    const words = wordsOf(place.constant.name.getText()).filter(
      (word) => !isOwn(word) && !FILLERS.test(word),
    );
    return words.length > 0
      ? camelCase(QUESTION.test(words[0]!) ? words : ["is", ...words])
      : undefined;
  }
  const isWhole =
    place.kind === "list" ||
    (!place.isNegated && place.operands.length === place.comparisons.length);
  const node = place.kind === "list" ? place.calls[0] : place.node;
  if (!node || !isWhole) return undefined;
  let { parent } = withParentheses(node);
  if (ts.isReturnStatement(parent) && siblingsOf(parent).length === 1)
    parent = parent.parent.parent;
  if (ts.isArrowFunction(parent)) parent = parent.parent;
  const words = wordsOf((parent as ts.NamedDeclaration).name?.getText() ?? "");
  return words.length > 1 && QUESTION.test(words[0]!) ? camelCase(words) : undefined;
}
