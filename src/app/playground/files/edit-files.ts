/** Changes to the files of a text. Each leaves the rest of the text as it is. */
import type { TextEdit } from "../../../generator/base/model/result.ts";
import { joinFiles, splitFiles, type NamedText, type Part } from "../../../text/joined-text.ts";
import { isValidName, partsOf, plainName, withPartText } from "../../../text/parts.ts";
import { edited } from "./text-history.ts";

/** The final line end belongs to the joining: without it, the next name would not start a line. */
export function shownText({ text }: Part): string {
  return text.replace(/\n$/, "");
}

export function withText(whole: string, part: Part, shown: string): string {
  const lead = part.start > 0 && whole[part.start - 1] !== "\n" ? "\n" : "";
  const text = withPartText(whole, part, `${lead}${shown}\n`);
  // Code above the first name would turn into a mere heading once it is only comments.
  const losesTab = part.start === 0 && partsOf(text)?.[0]?.start !== 0;
  return losesTab ? joinFiles([{ name: part.name, text: "" }]) + text : text;
}

/** A text that is one file so far gets `firstName`. */
export function withFile(whole: string, file: NamedText, firstName: string): string {
  if (!partsOf(whole)) return joinFiles([{ name: firstName, text: whole }, file]);
  return whole + (whole.endsWith("\n") ? "" : "\n") + joinFiles([file]);
}

export function withName(whole: string, part: Part, name: string): string {
  const text = joinFiles([{ name, text: "" }]);
  return edited(whole, { start: headingStart(whole, part), end: part.start, text });
}

export function withoutFile(whole: string, part: Part): string {
  return edited(whole, { start: headingStart(whole, part), end: part.end, text: "" });
}

/**
 * For a tab whose text now names files. They join the project, each in place of any that has its
 * name. A tab that the paste has left empty goes.
 */
export function withPasted(
  whole: string,
  part: Part,
  shown: string,
): { text: string; replaced: string[] } {
  const pasted = splitFiles(shown)!.filter(({ start }) => start > 0);
  const rest = shown.slice(0, headingStart(shown, pasted[0]!));
  const names = new Set(pasted.map(({ name }) => plainName(name)));
  const replaced = partsOf(whole)!.filter(({ name }) => names.has(plainName(name)));
  const keepsTab = rest.trim() !== "" && !replaced.some(({ start }) => start === part.start);
  const removal = (each: Part): TextEdit => ({
    start: headingStart(whole, each),
    end: each.end,
    text: "",
  });
  const edits = [
    keepsTab
      ? { start: part.start, end: part.end, text: rest + joinFiles(pasted) }
      : { ...removal(part), text: joinFiles(pasted) },
    ...replaced.filter(({ start }) => start !== part.start).map(removal),
  ];
  return { text: withEdits(whole, edits), replaced: replaced.map(({ name }) => name) };
}

export function withEdits(whole: string, edits: readonly TextEdit[]): string {
  const ordered = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
  return ordered.reduceRight(edited, whole);
}

/** Why a file cannot have a name, if it cannot. */
export function nameProblem(name: string, others: readonly string[]): string | undefined {
  if (!isValidName(name)) return "Give a path with an extension, such as src/order.ts.";
  const isTaken = others.some((each) => plainName(each) === plainName(name));
  return isTaken ? `There is already a file called ${name}.` : undefined;
}

/** Where the line that names a file starts. Code above the first such line has none. */
function headingStart(whole: string, { start }: Part): number {
  return start === 0 ? 0 : whole.lastIndexOf("\n", start - 2) + 1;
}
