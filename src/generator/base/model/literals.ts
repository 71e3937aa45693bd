/** The one place where names and values are escaped for TypeScript. */
import type { Member, Value } from "./model.ts";

export function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);
}

export function literal(value: Value): string {
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "number") return String(value);
  return JSON.stringify(value).replace(
    /[\u2028\u2029\u0085]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A name as the key of an object literal or a type. */
export function key(name: string): string {
  return isIdentifier(name) ? name : literal(name);
}

/** A name as the key of a class field, which cannot be a bare `constructor`. */
export function classKey(name: string): string {
  return name === "constructor" ? `[${literal(name)}]` : key(name);
}

/** `.name`, or `["name"]` where it must be quoted. */
export function access(name: string): string {
  return isIdentifier(name) ? `.${name}` : `[${literal(name)}]`;
}

export function unionOf(values: readonly Value[]): string {
  return values.map(literal).join(" | ") || "never";
}

/** Text that is safe inside a comment. */
export function commentText(text: string): string {
  return text.replaceAll("*/", "*\\/").replace(/\s+/g, " ");
}

export function valueLiteral({ value, spelling }: Member): string {
  return spelling ?? literal(value);
}

const NOT_TYPE_NAMES = new Set(
  `any bigint boolean never number object string symbol undefined unknown void null true false as
  break case catch class const continue debugger default delete do else enum export extends finally
  for function if import in instanceof new return super switch this throw try typeof var while with
  implements interface let package private protected public static yield await`.split(/\s+/),
);

export function canNameType(name: string): boolean {
  return isIdentifier(name) && !NOT_TYPE_NAMES.has(name);
}
