/** The declarations of a class, documented and ordered as StyleCop wants them. */
import { isPresent, lines, paragraphs, type Code } from "../../base/model/code.ts";
import { xmlElement } from "./layout.ts";
import type { Moved } from "./replacement.ts";
import { headOf } from "./replacement-names.ts";

const KINDS = [
  "field",
  "constructor",
  "property",
  "conversion",
  "operator",
  "method",
  "class",
] as const;
const ACCESSES = ["public", "internal", "private"] as const;
const MODIFIERS = ["const", "static readonly", "static", "readonly", ""] as const;

export interface Declaration {
  readonly rank: number;
  readonly code: Code;
}

/** A part of a class. What is left out is `false` or `undefined`. */
export type Declarations = readonly (Declaration | false | undefined)[];

/** `code` may hold several declarations of this sort. */
export function declared(
  access: (typeof ACCESSES)[number],
  modifiers: (typeof MODIFIERS)[number],
  kind: (typeof KINDS)[number],
  ...code: Code[]
): Declaration {
  const rank =
    KINDS.indexOf(kind) * 100 + ACCESSES.indexOf(access) * 10 + MODIFIERS.indexOf(modifiers);
  return { rank, code: paragraphs(...code) };
}

/** Static fields stay in their order, since one's initializer may read another. */
export function movedDeclarations(moved: readonly Moved[]): Declaration[] {
  let reached = 0;
  return moved.map((each) => {
    const { kind, access, isStatic, code } = each;
    const { words } = headOf(each);
    if (words.includes("const")) return declared(access, "const", kind, code);
    const isReadonly = kind === "field" && words.includes("readonly");
    const ofStatic = isReadonly ? "static readonly" : "static";
    const own = declared(access, isStatic ? ofStatic : isReadonly ? "readonly" : "", kind, code);
    if (kind !== "field" || !isStatic) return own;
    reached = Math.max(reached, own.rank);
    return { ...own, rank: reached };
  });
}

/** Those of one rank keep their order. */
export function ordered(all: Declarations): Code {
  const present = all.flatMap((each) => (each && isPresent(each.code) ? [each] : []));
  return paragraphs(...present.sort((a, b) => a.rank - b.rank).map(({ code }) => code));
}

/** A doc comment. Each key but `summary` and `returns` is a parameter. */
export function described(
  { summary, returns, ...parameters }: { summary: string } & Record<string, string>,
  ...declaration: Code[]
): Code {
  return lines(
    xmlElement("summary", summary),
    ...Object.entries(parameters).map(
      ([name, text]) => `/// <param name="${name}">${text}</param>`,
    ),
    returns && xmlElement("returns", returns),
    ...declaration,
  );
}

/** Takes the doc comment of what it implements, or of the overload `from`. */
export function inheriting(declaration: Code, from?: string): Code {
  return lines(`/// <inheritdoc${from ? ` cref="${from}"` : ""}/>`, declaration);
}
