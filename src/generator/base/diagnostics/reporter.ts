import ts from "typescript";
import { filled } from "../../../text/filled.ts";
import type { Diagnostic, Fix, Span } from "../model/result.ts";
import { spanOf } from "../syntax/nodes.ts";
import { DIAGNOSTICS, type DiagnosticCode } from "./catalogue.ts";
import type { Entry } from "./entry.ts";

type Blanks<Text> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? Name | Blanks<Rest>
  : never;

export type Facts<Code extends DiagnosticCode> = Readonly<
  Record<Blanks<(typeof DIAGNOSTICS)[Code]["message"]>, string | number>
>;

/** A diagnostic as the phases pass it on. */
export interface Finding extends Diagnostic {
  /** The whole path. */
  readonly file: string;
  /** The message without the words that name the enum and its outcome. */
  readonly reason: string;
  /** The file that its fixes change, if that is another. */
  readonly fixedFile?: string;
}

export type Place = ts.Node | (Span & { readonly file: ts.SourceFile });

export function findingAt<Code extends DiagnosticCode>(
  code: Code,
  place: Place,
  facts: Facts<Code>,
  fixes?: readonly Fix[],
): Finding {
  const reporter = new Reporter("kind" in place ? place.getSourceFile() : place.file);
  reporter.report(code, place, facts, fixes);
  return reporter.findings[0]!;
}

/** A finding as users get it, with its file named as they know it. */
export function diagnosticOf(finding: Finding, file = baseNameOf(finding.file)): Diagnostic {
  const { code, severity, message, fixes, start, end, line, column } = finding;
  return { code, severity, message, fixes, file, start, end, line, column };
}

/** The place of a diagnostic about the whole file. */
export const FILE_START: Span = { start: 0, end: 0 };

/** Collects the diagnostics of one file. */
export class Reporter {
  readonly #file: ts.SourceFile;
  readonly #found = new Map<string, Finding>();

  constructor(file: ts.SourceFile) {
    this.#file = file;
  }

  get diagnostics(): Diagnostic[] {
    return this.findings.map((each) => diagnosticOf(each));
  }

  get findings(): Finding[] {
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
    const entry: Entry = DIAGNOSTICS[code];
    const { severity, message } = entry;
    const values: Readonly<Record<string, string | number>> = facts;
    const text = filled(message, values);
    const reason = "isVerdict" in entry ? `${values.reason}` : text;
    this.#add("kind" in place ? spanOf(place) : place, {
      code,
      severity,
      message: text,
      reason,
      fixes,
    });
  }

  reportCompilerError({ start = 0, length = 0, code, messageText }: ts.Diagnostic): void {
    const message = ts.flattenDiagnosticMessageText(messageText, "\n");
    const span = { start, end: start + length };
    this.#add(span, { code: `TS${code}`, severity: "error", message, reason: message, fixes: [] });
  }

  adopt(diagnostics: readonly Diagnostic[]): void {
    for (const each of diagnostics) this.#add(each, { reason: each.message, ...each });
  }

  #add({ start, end }: Span, rest: Omit<Finding, keyof Span | "file" | "line" | "column">): void {
    const { line, character } = this.#file.getLineAndCharacterOfPosition(start);
    const diagnostic = {
      ...rest,
      file: this.#file.fileName,
      start,
      end,
      line: line + 1,
      column: character + 1,
    };
    this.#found.set(`${start} ${rest.message}`, diagnostic);
  }
}

export function baseNameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}
