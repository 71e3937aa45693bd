/** Every diagnostic of the importers. Codes are stable, and docs/importing.md lists them. */
import type { Diagnostic, Severity, Span } from "../generator/base/model/result.ts";
import { filled } from "../text/filled.ts";

export const IMPORT_DIAGNOSTICS = {
  "import-no-enum": ["error", "There is no {language} enum here."],
  "import-syntax": ["error", "{enum} is not imported: this cannot be read as {language}."],
  "import-unknown-value": [
    "error",
    "{enum} is not imported: the value of {member} needs `{cause}`, which cannot be worked out from this file. Write the number, or copy the constant here.",
  ],
  "import-too-deep": [
    "error",
    "The code is nested too deeply to read. Split the longest expression.",
  ],
  "import-code": ["warning", "{what} is not translated. It is kept as a comment{cause}."],
  "import-left": ["warning", "{what} is not imported: {reason}."],
  "import-differs": ["warning", "{what} is not quite the same in TypeScript: {difference}."],
  "import-field": [
    "warning",
    "{enum}.{field} is not imported: for {member} it needs `{cause}`, which is no constant of this file. It is kept as a comment.",
  ],
  "import-condition": [
    "warning",
    "`{directive}` leaves these lines out, since only symbols from `#define` count here. They are kept as a comment.",
  ],
  "import-not-flags": [
    "warning",
    "{enum} is imported as an ordinary enum, to keep its values: {member} has bits that no single flag has.",
  ],
  "import-json": ["warning", "{enum} does not get the JSON that it has here: {reason}."],
  "import-assumed": ["notice", "In {what}, {difference}."],
  "import-annotation": ["notice", "{names} on {enum}: not translated, and kept as a comment."],
  "import-renamed": ["notice", "{name} is called {renamed}: {reason}."],
  "import-empty": ["notice", "{enum} has no members, so it is kept as a comment."],
  "library-written": [
    "notice",
    "{type} no longer needs {library}: what that supplied is written out below it.",
  ],
  "library-needed": ["warning", "{what} still needs {library}: {reason}."],
  "numbers-to-class": [
    "notice",
    "The numbers of {type} are now its instances. They convert to {number} and print as before, but not where they are boxed as `object`.",
  ],
  "already-a-class": ["notice", "{type} is an enum class already, so it stays as it is{added}."],
} as const satisfies Record<string, readonly [Severity, string]>;

type Code = keyof typeof IMPORT_DIAGNOSTICS;
type Blanks<Text> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? Name | Blanks<Rest>
  : never;
type Facts<C extends Code> = Readonly<Record<Blanks<(typeof IMPORT_DIAGNOSTICS)[C][1]>, string>>;

/** The original file, and what there is to say about it. */
export class Source {
  readonly text: string;
  readonly #lineStarts: readonly number[];
  readonly #found = new Map<string, Diagnostic>();

  constructor(text: string) {
    this.text = text;
    const ends = [...text.matchAll(/\r\n?|\n/g)];
    this.#lineStarts = [0, ...ends.map((end) => end.index + end[0].length)];
  }

  get diagnostics(): Diagnostic[] {
    return [...this.#found.values()].sort((a, b) => a.start - b.start);
  }

  report<C extends Code>(code: C, span: Span, facts: Facts<C>): void {
    const [severity, template] = IMPORT_DIAGNOSTICS[code];
    const message = filled(template, facts);
    const diagnostic = { code, severity, message, fixes: [], ...this.place(span) };
    this.#found.set(`${span.start} ${message}`, diagnostic);
  }

  place({ start, end }: Span): Pick<Diagnostic, "start" | "end" | "line" | "column"> {
    let [low, high] = [0, this.#lineStarts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.#lineStarts[middle]! <= start) low = middle;
      else high = middle - 1;
    }
    return { start, end, line: low + 1, column: start - this.#lineStarts[low]! + 1 };
  }

  /** A span on one line, cut short for a message. */
  brief({ start, end }: Span): string {
    return shortened(this.text.slice(start, end).trim());
  }

  /** A span's lines, without the indentation of its first. */
  lines(span: Span): string[] {
    const before = this.text.slice(span.start - this.place(span).column + 1, span.start);
    const indent = new RegExp(`^[ \\t]{0,${/^[ \t]*/.exec(before)![0].length}}`);
    const lines = this.text
      .slice(span.start, span.end)
      .trimEnd()
      .split(/\r\n?|\n/);
    return lines.map((line) => line.replace(indent, "").trimEnd());
  }
}

/** Code on one line, cut short for a message. */
export function shortened(code: string): string {
  const line = code.replace(/\s+/g, " ");
  return line.length > 60 ? `${[...line].slice(0, 57).join("")}...` : line;
}

/** Firefox calls a full stack an InternalError. */
export function isStackOverflow(error: unknown): boolean {
  return /call stack|too much recursion/.test(String(error));
}
