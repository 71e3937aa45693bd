/** Questions about the files of a joined text, cheap enough to ask at every key press. */
import { splitFiles, type Part } from "./joined-text.ts";
import { moved } from "./spans.ts";

/** The page holds few texts at once: the definition, the one before it, and their outputs. */
const MAX_REMEMBERED = 6;
const remembered: { readonly text: string; readonly parts: readonly Part[] | undefined }[] = [];

/** Like `splitFiles`, but the same text gives the same list. */
export function partsOf(text: string): readonly Part[] | undefined {
  const at = remembered.findIndex((each) => each.text === text);
  const entry = at < 0 ? { text, parts: splitFiles(text) } : remembered.splice(at, 1)[0]!;
  remember(entry);
  return entry.parts;
}

function remember(entry: (typeof remembered)[number]): void {
  remembered.unshift(entry);
  remembered.splice(MAX_REMEMBERED);
}

/** The text with other lines in one file. Where no name can have come or gone, it is not split again. */
export function withPartText(whole: string, { start, end }: Part, lines: string): string {
  const text = whole.slice(0, start) + lines + whole.slice(end);
  if (whole[start - 1] !== "\n" || !lines.endsWith("\n") || /@filename/i.test(lines)) return text;
  const growth = lines.length - (end - start);
  const parts = partsOf(whole)?.map((part) => {
    if (part.start === start) return { ...part, text: lines, end: end + growth };
    return part.start > start ? moved(part, growth) : part;
  });
  remember({ text, parts });
  return text;
}

/** The file that holds an offset. The lines that name the files belong to none. */
export function partAt(text: string, offset: number): Part | undefined {
  return partsOf(text)?.find(({ start, end }) => start <= offset && offset <= end);
}

/** `src/order.ts:12` for an offset in a file, or `undefined` where the text is one file. */
export function placeInPart(text: string, offset: number): string | undefined {
  const part = partAt(text, offset);
  return part && `${part.name}:${part.text.slice(0, offset - part.start).split("\n").length}`;
}

/** A name as a relative path with forward slashes. */
export function plainName(name: string): string {
  return name.replaceAll("\\", "/").replace(/^\.?\//, "");
}

export function isValidName(name: string): boolean {
  const path = `/${plainName(name)}`;
  return /\.\w+$/.test(path) && !/\/\.{0,2}\/|[\r\n]/.test(path);
}

/** Whether each file has a valid name of its own. */
export function areWellNamed(parts: readonly Part[]): boolean {
  const names = parts.map(({ name }) => plainName(name));
  return parts.every(({ name }) => isValidName(name)) && new Set(names).size === names.length;
}

export function isTypeScript(name: string): boolean {
  return /\.[cm]?tsx?$/.test(name);
}

/** A project with a package.json holds all its users, and so is migrated in place. */
export function isRepository(parts: readonly { readonly name: string }[]): boolean {
  return parts.some(({ name }) => /(^|\/)package\.json$/.test(name));
}
