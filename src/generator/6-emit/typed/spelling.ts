/** Names and text as C#, Java and Kotlin all take them. */

/** C# reads names by UTF-16 unit, so a letter beyond the basic plane counts as none. */
const NOT_IN_NAMES = /(?:[^\p{L}\p{Nl}\p{Nd}\p{Mn}\p{Mc}_]|[\u{10000}-\u{10ffff}])+/u;
const NAME_START = /^[\p{L}\p{Nl}_]/u;

/** A name of nothing but signs is spelt out, so that `<` and `>` stay apart. */
const SIGNS: Readonly<Record<string, string>> = Object.fromEntries(
  `<LessThan >GreaterThan =Equal !Not +Plus -Minus *Star /Slash %Percent &Ampersand |Bar ^Caret
  ~Tilde ?Question :Colon ;Semicolon ,Comma .Dot #Hash @At $Dollar (OpenParenthesis )CloseParenthesis
  [OpenBracket ]CloseBracket {OpenBrace }CloseBrace`
    .split(/\s+/)
    .map((entry) => [entry.charAt(0), entry.slice(1)]),
);

export function isIdentifier(name: string): boolean {
  return NAME_START.test(name) && !NOT_IN_NAMES.test(name);
}

/** The name itself if it is allowed, and otherwise its words: `in-review` gives `InReview`. */
export function toIdentifier(name: string): string {
  if (isIdentifier(name)) return name;
  const parts = name.split(NOT_IN_NAMES);
  const words = parts.some(Boolean) ? parts : [...name].map((sign) => SIGNS[sign] ?? "");
  const joined = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
  return NAME_START.test(joined) ? joined : `_${joined || "Unnamed"}`;
}

const ESCAPES: Readonly<Record<string, string>> = {
  '"': '\\"',
  "\\": "\\\\",
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
};

export function stringLiteral(text: string): string {
  const unit = (each: string): string => `\\u${each.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const body = text.replace(
    /["\\\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]|(?! )\p{Zs}/gu,
    (found) => ESCAPES[found] ?? found.split("").map(unit).join(""),
  );
  return `"${body}"`;
}

/** Text that stays on one line of a comment. */
export function commentText(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]+/gu, " ").trimEnd();
}

/** What JavaScript's `trim` takes off, which no other language's does exactly. */
export const SCRIPT_SPACES =
  "\t\n\v\f\r \u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\ufeff";
