import ts from "typescript";
import type { Diagnostic, Fix, Span } from "../model/result.ts";
import { spanOf } from "../syntax/nodes.ts";
import { DIAGNOSTICS, type DiagnosticCode } from "./catalogue.ts";

type Blanks<Text> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? Name | Blanks<Rest>
  : never;

export type Facts<Code extends DiagnosticCode> = Readonly<
  Record<Blanks<(typeof DIAGNOSTICS)[Code]["message"]>, string | number>
>;

/** The place of a diagnostic about the whole file. */
export const FILE_START: Span = { start: 0, end: 0 };

/** Collects the diagnostics of one file. */
export class Reporter {
  readonly #file: ts.SourceFile;
  readonly #found = new Map<string, Diagnostic>();

  constructor(file: ts.SourceFile) {
    this.#file = file;
  }

  get diagnostics(): Diagnostic[] {
    return [...this.#found.values()].sort((a, b) => a.start - b.start);
  }

  get hasErrors(): boolean {
    return [...this.#found.values()].some(({ severity }) => severity === "error");
  }

  report<Code extends DiagnosticCode>(
    code: Code,
    place: ts.Node | Span,
    facts: Facts<Code>,
    fixes: readonly Fix[] = [],
  ): void {
    const { severity, message } = DIAGNOSTICS[code];
    const values: Readonly<Record<string, string | number>> = facts;
    const filled = message.replace(/\{(\w+)\}/g, (_, name: string) => String(values[name]));
    this.#add("kind" in place ? spanOf(place) : place, { code, severity, message: filled, fixes });
  }

  reportCompilerError({ start = 0, length = 0, code, messageText }: ts.Diagnostic): void {
    const message = ts.flattenDiagnosticMessageText(messageText, "\n");
    const span = { start, end: start + length };
    this.#add(span, { code: `TS${code}`, severity: "error", message, fixes: [] });
  }

  adopt(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) this.#add(diagnostic, diagnostic);
  }

  #add({ start, end }: Span, rest: Omit<Diagnostic, keyof Span | "line" | "column">): void {
    const { line, character } = this.#file.getLineAndCharacterOfPosition(start);
    const diagnostic = { ...rest, start, end, line: line + 1, column: character + 1 };
    this.#found.set(`${start} ${rest.message}`, diagnostic);
  }
}

/** `A, B and C`, cut short where the list is long. */
export function inWords(names: readonly string[]): string {
  const shown = names.length > 6 ? [...names.slice(0, 5), `${names.length - 5} more`] : names;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}
