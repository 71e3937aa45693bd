/** The user's members and declarations keep their names, and the API gives way. */
import { textOf } from "./layout.ts";
import { Scope } from "./names.ts";
import type { Moved, Replacement } from "./replacement.ts";

/** In the whole API these names belong to methods that are stricter, or throw something else. */
const RELEASED = ["FromValue", "Parse", "TryParse"];

const SECOND_CHOICES: ReadonlyMap<string, string> = new Map([
  ["Name", "MemberName"],
  ["Value", "MemberValue"],
  ["Items", "AllItems"],
  ["Names", "AllNames"],
  ["Values", "AllValues"],
]);

/** These override or implement, so they have no other name. */
const FIXED = ["Equals", "GetHashCode", "ToString"];

export const bare = (identifier: string): string => identifier.replace(/^@/, "");

export interface Names {
  /** Whether the user's code has this name in the class. */
  isUsers(name: string): boolean;
  /** `FromValue`, `Parse` and `TryParse` stand for the methods that do what the enum's did. */
  api(name: string): string;
  /** A name of the whole API that `api` leaves to it. */
  released(name: string): string;
}

export function namesOf({ identifier, members, questions, moved, used }: Replacement): Names {
  const own = [
    identifier,
    ...members.map((member) => member.identifier),
    ...questions.map(({ field }) => field),
    ...moved.map((each) => headOf(each).name),
  ];
  const users = new Scope(own.map(bare));
  const free = (name: string): string => {
    if (!users.has(name) || FIXED.includes(name)) return name;
    let other = SECOND_CHOICES.get(name) ?? name;
    while (users.has(other)) other += "_";
    return other;
  };
  return {
    isUsers: (name) => users.has(name),
    api: (name) => free(!used && RELEASED.includes(name) ? `${name}AsEnum` : name),
    released: free,
  };
}

const TRIVIA = /\/\/.*|\/\*[^]*?\*\/|^\s*#.*|@"(?:[^"]|"")*"|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/gm;
const BRACKETED = /\([^()]*\)|\[[^[\]]*\]|<[^<>=;{]*>/g;

/** The name of a moved declaration, and the words before it. */
export function headOf({ code }: Moved): { name: string; words: readonly string[] } {
  let text = textOf(code).replace(TRIVIA, " ");
  for (let before = ""; before !== text;) [before, text] = [text, text.replace(BRACKETED, " ")];
  const words = text.split(/[=;{,]|\bwhere\b/, 1)[0]!.match(/[\p{L}\p{N}\p{M}_]+/gu) ?? [];
  return { name: words.at(-1) ?? "", words: words.slice(0, -1) };
}
