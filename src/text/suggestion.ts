/** A sentence, with a leading space, that offers the choice nearest to a slip; or nothing. */
export function didYouMean(typed: string, choices: readonly string[]): string {
  const word = typed.toLowerCase();
  const nearest =
    choices.find((choice) => choice.startsWith(word) || word.startsWith(choice)) ??
    choices.find((choice) => editDistance(word, choice) <= 2);
  return nearest === undefined || word.length < 3 ? "" : ` Did you mean "${nearest}"?`;
}

export function editDistance(from: string, to: string): number {
  let previous = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let row = 0; row < from.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < to.length; column++) {
      const replaced = previous[column]! + Number(from[row] !== to[column]);
      current.push(Math.min(replaced, previous[column + 1]! + 1, current[column]! + 1));
    }
    previous = current;
  }
  return previous[to.length]!;
}
