/** The one place where names and text are escaped for C#. */
import { commentText } from "../typed/spelling.ts";

export { commentText, isIdentifier, stringLiteral, toIdentifier } from "../typed/spelling.ts";

const KEYWORDS: ReadonlySet<string> = new Set(
  `abstract as base bool break byte case catch char checked class const continue decimal default
  delegate do double else enum event explicit extern false field finally fixed float for foreach goto
  if implicit in int interface internal is lock long namespace new null object operator out override
  params private protected public readonly ref return sbyte sealed short sizeof stackalloc static
  string struct switch this throw true try typeof uint ulong unchecked unsafe ushort using virtual
  void volatile while __arglist __makeref __reftype __refvalue`.split(/\s+/),
);

export function escaped(identifier: string): string {
  return KEYWORDS.has(identifier) ? `@${identifier}` : identifier;
}

/** JSDoc's prose as that of an XML doc comment. */
export function xmlText(text: string): string {
  return commentText(text)
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replace(
      /`+([^`]+)`+|\{@link(?:code|plain)? ([^{}]+)\}/g,
      (_, quoted?: string, linked?: string) => `<c>${quoted ?? linked}</c>`,
    );
}
