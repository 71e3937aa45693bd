import type { Code, List, Reason } from "./code.ts";
import type { Mapping, Span } from "./result.ts";

const WIDTH = 100;

export interface Layout {
  /** One level of indentation. */
  readonly unit: string;
  /** The line end of generated lines. */
  readonly newline: string;
  /** Whether copied text keeps its own line ends. Otherwise they become `\n`. */
  readonly keepsLineEnds: boolean;
}

export const PLAIN_LAYOUT: Layout = { unit: "  ", newline: "\n", keepsLineEnds: false };

export interface Trace extends Mapping {
  readonly reason: Reason | undefined;
}

export interface Printed {
  readonly text: string;
  readonly traces: readonly Trace[];
  /** Where the rest came from: each stretch of the user's own text, and whole declarations. */
  readonly origins: readonly Mapping[];
}

export function print(root: Code, layout: Layout = PLAIN_LAYOUT): Printed {
  const printer = new Printer(layout);
  printer.write(root, "");
  return { text: printer.chunks.join(""), traces: printer.traces, origins: printer.origins };
}

class Printer {
  readonly chunks: string[] = [];
  readonly traces: Trace[] = [];
  readonly origins: Mapping[] = [];
  readonly #layout: Layout;
  #length = 0;
  #column = 0;
  /** Indentation is written with the first text of a line, so that empty lines stay empty. */
  #pending: string | undefined;

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  write(code: Code, indent: string): void {
    if (!code) return;
    if (typeof code === "string") return this.#generated(code, indent);
    if (!("kind" in code)) return code.forEach((piece) => this.write(piece, indent));
    switch (code.kind) {
      case "copied": {
        const text = this.#layout.keepsLineEnds ? code.text : code.text.replaceAll("\r\n", "\n");
        const start = this.#length + (this.#pending?.length ?? 0);
        if (code.exact || (!indent && code.source)) this.#put(text);
        else this.#reindented(text, indent, code.source !== undefined);
        if (code.source)
          this.origins.push({ source: code.source, output: { start, end: this.#length } });
        return;
      }
      case "imported":
        return;
      case "indented":
        return this.write(code.code, indent + (code.by ?? this.#layout.unit));
      case "list":
        return this.#list(code, indent);
      case "traced": {
        const start = this.#length + (this.#pending?.length ?? 0);
        this.write(code.code, indent);
        const output: Span = { start, end: Math.max(start, this.#length) };
        const source: Span = { start: code.source.start, end: code.source.end };
        if (code.isQuiet) this.origins.push({ source, output });
        else this.traces.push({ source, output, reason: code.reason });
      }
    }
  }

  #generated(text: string, indent: string): void {
    if (!text.includes("\n")) return this.#put(text);
    text.split("\n").forEach((line, index) => {
      if (index === 0) return this.#put(line);
      const rest = line.replace(/^(?: {2})+/, "");
      const levels = (line.length - rest.length) / 2;
      this.#break(this.#layout.newline, indent + this.#layout.unit.repeat(levels));
      this.#put(rest);
    });
  }

  #reindented(text: string, indent: string, keepsLineEnds: boolean): void {
    for (const part of text.split(/(\r?\n)/)) {
      if (part.endsWith("\n")) this.#break(keepsLineEnds ? part : this.#layout.newline, indent);
      else this.#put(part);
    }
  }

  #list(list: List, indent: string): void {
    const { open, items, close, separator } = list;
    // One column is kept for the comma or semicolon that follows.
    const room = WIDTH - 1 - this.#column - (this.#pending?.length ?? 0);
    const last = items.at(-1);
    if (widthOf(list, room) <= room) {
      const pad = open.endsWith("{") && items.length > 0 ? " " : "";
      const flat = items.map((item, index) => [index > 0 && `${separator} `, item]);
      return this.write([open, pad, flat, pad, close], indent);
    }
    if (open === "(" && typeof last === "object" && "open" in last && last.open === "{") {
      const before = items.slice(0, -1).map((item) => [item, ", "]);
      if (widthOf(before, room) < room) return this.write([open, before, last, close], indent);
    }
    this.#put(open);
    for (const item of items) {
      // A rest parameter may not be followed by a comma.
      const end = open === "(" && item === last && startOf(item).startsWith("...") ? "" : separator;
      this.write(["\n", item, end], indent + this.#layout.unit);
    }
    this.write(["\n", close], indent);
  }

  #break(newline: string, indent: string): void {
    this.#pending = undefined;
    this.#put(newline);
    this.#pending = indent;
  }

  #put(text: string): void {
    if (!text) return;
    const whole = (this.#pending ?? "") + text;
    const lastBreak = whole.lastIndexOf("\n");
    this.#pending = undefined;
    this.#column = lastBreak < 0 ? this.#column + whole.length : whole.length - lastBreak - 1;
    this.#length += whole.length;
    this.chunks.push(whole);
  }
}

/** The width of code on one line. Measuring stops once it is known to be more than `room`. */
function widthOf(code: Code, room: number): number {
  if (!code) return 0;
  if (typeof code === "string") return code.includes("\n") ? Infinity : code.length;
  if ("kind" in code) {
    if (code.kind === "copied") return widthOf(code.text, room);
    if (code.kind === "imported") return 0;
    if (code.kind !== "list") return widthOf(code.code, room);
    const padding = code.items.length > 0 && code.open.endsWith("{") ? 2 : 0;
    const separators = 2 * Math.max(0, code.items.length - 1);
    return code.open.length + code.close.length + padding + separators + widthOf(code.items, room);
  }
  let width = 0;
  for (const piece of code) {
    width += widthOf(piece, room - width);
    if (width > room) return Infinity;
  }
  return width;
}

/** The first piece of text in some code. */
export function startOf(code: Code): string {
  if (!code) return "";
  if (typeof code === "string") return code;
  if (!("kind" in code)) return code.reduce<string>((found, each) => found || startOf(each), "");
  if (code.kind === "copied") return code.text;
  if (code.kind === "imported") return "";
  return code.kind === "list" ? code.open : startOf(code.code);
}
