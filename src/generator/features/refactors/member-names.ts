/** A valid, unique PascalCase name for each text, in order. */
export function memberNamesFor(texts: readonly string[]): string[] {
  const taken = new Set<string>();
  return texts.map((text) => {
    const name = unusedName(pascalCase(text) || (text === "" ? "Empty" : "Value"), taken);
    taken.add(name);
    return name;
  });
}

export function unusedName(name: string, taken: ReadonlySet<string>): string {
  const stem = /\d$/.test(name) ? `${name}_` : name;
  let candidate = name;
  for (let count = 2; taken.has(candidate); count++) candidate = `${stem}${count}`;
  return candidate;
}

/** Empty if the text has no letter or digit. */
export function pascalCase(text: string): string {
  const words = text.match(/[\p{L}\p{Nd}][\p{L}\p{Nd}\p{Mn}\p{Mc}]*/gu) ?? [];
  const name = words
    .map((word) => {
      const [first = "", ...rest] = word === word.toUpperCase() ? word.toLowerCase() : word;
      return first.toUpperCase() + rest.join("");
    })
    .reduce(
      (joined, word) => joined + (/\d$/.test(joined) && /^\d/.test(word) ? "_" : "") + word,
      "",
    );
  // The compiler forbids a member whose name reads as a number.
  return /^\p{Nd}|^(NaN|Infinity)$/u.test(name) ? `_${name}` : name;
}
