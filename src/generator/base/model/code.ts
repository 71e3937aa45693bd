/** Output is built from these pieces, so that layout and source spans are handled in one place. */
import type { ChangeCode } from "./change-codes.ts";
import type { Span } from "./result.ts";

/** A plain string is generated text. Each two spaces that start a line are one level of indent. */
export type Code =
  string | undefined | false | readonly Code[] | Copied | Imported | Indented | List | Traced;

/** The user's own text. In `exact` text, such as a template literal, lines are never indented. */
export interface Copied {
  readonly kind: "copied";
  readonly text: string;
  readonly exact: boolean;
  /** Where it stood, unless it is a comment or has been cut about. */
  readonly source: Span | undefined;
}

/** Says that the code beside it uses a name that another module exports. It prints nothing. */
export interface Imported {
  readonly kind: "imported";
  readonly name: string;
  /** The path of the module. */
  readonly from: string;
  /** How to name that module. Left out, it is as the file does already, or relative. */
  readonly specifier?: string;
  readonly isValue: boolean;
}

export interface Indented {
  readonly kind: "indented";
  /** The white space to add, or `undefined` for one level. */
  readonly by: string | undefined;
  readonly code: Code;
}

/** Items on one line where they fit, and otherwise on a line each. */
export interface List {
  readonly kind: "list";
  readonly open: string;
  readonly items: readonly Code[];
  readonly close: string;
  readonly separator: "," | ";";
}

/** What the list of changes says of a piece of code. */
export interface Reason {
  readonly code: ChangeCode;
  readonly why: string;
}

/** Code that came from a span of the definition. With a reason, it is listed as a change. */
export interface Traced {
  readonly kind: "traced";
  readonly source: Span;
  readonly code: Code;
  readonly reason: Reason | undefined;
  /** It only tells what is to blame for an error in the code, and is not shown as a mapping. */
  readonly isQuiet?: true;
}

export function code(strings: TemplateStringsArray, ...pieces: Code[]): Code {
  return strings.flatMap((text, index) => [text, pieces[index]]);
}

export function copied(text: string, exact = false, source?: Span): Copied {
  return { kind: "copied", text, exact, source };
}

export function indented(inner: Code, by?: string): Indented {
  return { kind: "indented", by, code: inner };
}

export function list(
  open: string,
  items: readonly Code[],
  close: string,
  separator: "," | ";" = ",",
): List {
  return { kind: "list", open, items: items.filter(isPresent), close, separator };
}

export function traced(source: Span, inner: Code, reason?: Reason): Traced {
  return { kind: "traced", source, code: inner, reason };
}

/** Generated code that is there because of what stands at an offset. */
export function causedBy(offset: number, inner: Code): Traced {
  return { ...traced({ start: offset, end: offset }, inner), isQuiet: true };
}

/** The pieces that hold no others, in order. */
export function leavesOf(root: Code): (string | Copied | Imported)[] {
  const leaves: (string | Copied | Imported)[] = [];
  const add = (piece: Code): void => {
    if (!piece) return;
    if (typeof piece === "string") leaves.push(piece);
    else if (!("kind" in piece)) piece.forEach(add);
    else if (piece.kind === "list") add([piece.open, piece.items, piece.close]);
    else if ("code" in piece) add(piece.code);
    else leaves.push(piece);
  };
  add(root);
  return leaves;
}

export function isPresent(piece: Code): boolean {
  return Array.isArray(piece) ? piece.some(isPresent) : Boolean(piece);
}

export function joined(pieces: readonly Code[], separator: string): Code {
  return pieces.filter(isPresent).map((piece, index) => (index === 0 ? piece : [separator, piece]));
}

export function lines(...pieces: Code[]): Code {
  return joined(pieces, "\n");
}

export function paragraphs(...pieces: Code[]): Code {
  return joined(pieces, "\n\n");
}

/** `head {`, the body on indented lines, and `}`. */
export function block(head: Code, ...body: Code[]): Code {
  const open = isPresent(head) ? [head, " {"] : "{";
  return isPresent(body) ? [open, indented(["\n", lines(...body)]), "\n}"] : [open, "}"];
}
