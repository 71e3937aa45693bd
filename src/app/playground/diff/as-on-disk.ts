/** Writes a file's new text in the encoding and with the line ends that the file has on disk. */
import { diffArrays } from "diff";
import { decodeWindows1252, type Encoding } from "../../../text/decode.ts";
import type { Original } from "../folder/read-files.ts";

const LINE = /[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g;
const MAX_EDITS = 4000;

export function asOnDisk(text: string, { bytes, encoding }: Original): Uint8Array {
  const old =
    encoding === "windows-1252"
      ? decodeWindows1252(bytes)
      : new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const mark = /^\ufeff*/.exec(old)![0];
  return encode(mark + withLineEnds(text, old.slice(mark.length)), encoding);
}

/** A line that stays keeps its own end, and a new one gets the end that most have. */
function withLineEnds(text: string, old: string): string {
  const [before, after] = [old.match(LINE) ?? [], text.match(LINE) ?? []];
  const bare = (line: string): string => line.replace(/[\r\n]+$/, "");
  const endOf = (line: string): string => line.slice(bare(line).length);
  const count = (end: string): number => before.filter((line) => endOf(line) === end).length;
  const [usual] = ["\n", "\r\n", "\r"].sort((a, b) => count(b) - count(a));
  const ends: string[] = [];
  let at = 0;
  for (const change of diffArrays(before.map(bare), after.map(bare), {
    maxEditLength: MAX_EDITS,
  }) ?? []) {
    for (let step = 0; step < change.count; step++) {
      const end = change.added ? "" : endOf(before[at++]!);
      if (!change.removed) ends.push(end);
    }
  }
  const lacksLastEnd = /[^\r\n]$/.test(old.slice(-1));
  const isLast = (index: number): boolean => index === after.length - 1;
  return after
    .map((line, index) => bare(line) + (lacksLastEnd && isLast(index) ? "" : ends[index] || usual))
    .join("");
}

function encode(text: string, encoding: Encoding): Uint8Array {
  if (encoding === "utf-8") return new TextEncoder().encode(text);
  if (encoding === "windows-1252") {
    const all = decodeWindows1252(Uint8Array.from({ length: 256 }, (_, byte) => byte));
    const escape = (unit: string): string =>
      `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
    const known = text.replace(/[\x80-\uffff]/g, (unit) =>
      all.includes(unit) ? unit : escape(unit),
    );
    return Uint8Array.from(known, (unit) => all.indexOf(unit));
  }
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++)
    view.setUint16(at * 2, text.charCodeAt(at), encoding === "utf-16le");
  return new Uint8Array(view.buffer);
}
