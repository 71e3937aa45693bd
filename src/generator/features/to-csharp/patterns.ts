/** A regular expression of JavaScript's, as a pattern that matches the same texts in .NET. */

const TOKEN =
  /\(\?(?:[:=!]|<[=!])|\[(?:\\.|[^\]\\])*\]|\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|.)|\{\d+,?\d*\}|[^]/g;
/** What both read alike, unless case is ignored. */
const ALIKE = /^(\[\^?[\w @.,:;+*/-]+\]|[\w @,:;'"=<>!%&~#-]|\\[.+*?()[\]{}|^$\\-])$/;
const UNITS = 0x10000;

/** `undefined` for what has no exact counterpart: most flags, word boundaries and back references. */
export function patternOf(source: string, flags: string): string | undefined {
  if (/[^gis]/.test(flags) || /\(\?(?![:=!]|<[=!])/.test(source)) return undefined;
  const pieces = (source.match(TOKEN) ?? []).map((token) => {
    if (token === "$") return "\\z";
    if (/^([()|^*+?]|\(\?.+|\{.+\})$/.test(token)) return token;
    if (/^\\[bBkc1-9]/.test(token)) return undefined;
    const hasCase = flags.includes("i") && /[a-z]/i.test(token);
    return ALIKE.test(token) && !hasCase ? token : spelledOut(token, flags.replace("g", ""));
  });
  return pieces.includes(undefined) ? undefined : pieces.join("");
}

/** The two disagree on `\d`, `\s`, `\w`, the dot and case, so what JavaScript matches is listed. */
function spelledOut(atom: string, flags: string): string {
  const regex = new RegExp(`^${atom}`, flags);
  const matches = Array.from({ length: UNITS }, (_, unit) => regex.test(String.fromCharCode(unit)));
  const count = matches.filter(Boolean).length;
  if (count === 0) return "(?!)";
  if (count === UNITS) return "[\\s\\S]";
  const isNegated = count > UNITS / 2;
  let ranges = "";
  for (let first = 0; first < UNITS; first++) {
    if (matches[first] === isNegated) continue;
    let last = first;
    while (matches[last + 1] === !isNegated) last++;
    ranges +=
      unitText(first) + (last > first + 1 ? "-" : "") + (last > first ? unitText(last) : "");
    first = last;
  }
  return `[${isNegated ? "^" : ""}${ranges}]`;
}

function unitText(unit: number): string {
  const character = String.fromCharCode(unit);
  if (/[\\\][^-]/.test(character)) return `\\${character}`;
  return /[ -~]/.test(character) ? character : `\\u${unit.toString(16).padStart(4, "0")}`;
}
