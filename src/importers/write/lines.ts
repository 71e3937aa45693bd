/** Lines of the definition, and the one place where text becomes a comment or a name. */
import type { Span } from "../../generator/base/model/result.ts";
import { type Declaration, surroundingsOf } from "../model.ts";
import { quoted } from "../resolve/annotations.ts";
import type { Remarks } from "../resolve/draft.ts";
import { LINE_END } from "../syntax/comments.ts";

export interface Line {
  readonly text: string;
  /** Where it came from in the original file. */
  readonly origin: Span;
}

export const WIDTH = 100;
/** Tags that mean the same in all these languages. Any other `@word` could be read as one of ours. */
const FOREIGN_TAG =
  /(?<![^\s*])@(?!(?:deprecated|see|since|author|returns?|param|throws|version|property)\b)[\w-]+/g;

export function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);
}

export function key(name: string): string {
  return isIdentifier(name) ? name : quoted(name);
}

export function access(owner: string, name: string): string {
  return isIdentifier(name) ? `${owner}.${name}` : `${owner}[${quoted(name)}]`;
}

export function lineComments(lines: readonly string[]): string[] {
  return lines.flatMap((line) => line.split(LINE_END)).map((line) => `// ${line}`.trimEnd());
}

export function docComment(prose: readonly string[], tags: readonly string[]): string[] {
  const text = prose.join("\n");
  // Odd parts are code, where `@` starts no tag. A fence that is never closed would hide our tags.
  const parts = text.split(/(```[^]*?```|`[^`\n]*`)/);
  const safe = parts
    .map((part, index) =>
      index % 2 ? part : part.replace(/`{3,}/g, "`").replace(FOREIGN_TAG, "\\$&"),
    )
    .join("");
  const lines = [...(text ? safe.split(LINE_END) : []), ...tags].map((line) =>
    line.replaceAll("*/", "*\\/"),
  );
  if (lines.length <= 1) return lines.map((line) => `/** ${line} */`);
  return ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"];
}

export function commentsAbove(
  { above, doc, tags }: Remarks,
  more: readonly string[] = [],
): string[] {
  return [...lineComments(above), ...docComment(doc, [...more, ...tags])];
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

export function from(origin: Span, lines: readonly string[]): Line[] {
  return lines.map((text) => ({ text, origin }));
}

/** The tag that takes a namespace or a package on to the languages that have them. */
export function namespaceTags(declaration: Declaration): string[] {
  const { path = [] } = surroundingsOf(declaration).find(({ isScope }) => isScope) ?? {};
  const isPlain = path.every((part) => /^[\p{L}_][\p{L}\p{N}_]*$/u.test(part));
  return path.length > 0 && isPlain ? [`@namespace ${path.join(".")}`] : [];
}
