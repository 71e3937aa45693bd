/** Which rows the grid has and where they lie, so that only those in view need drawing. */
import { positionsOf } from "../../../generator/base/model/bits.ts";
import type { Flag } from "../class/answers.ts";
import { LIMITS, type Limit } from "./limits.ts";

/** Enough to show every limit, and a byte beyond the last. */
const LEAST_BYTES = 9;

export interface Row {
  readonly byte: number;
  readonly top: number;
  readonly height: number;
  /** The height of one line of cells. A byte without a flag is drawn flatter. */
  readonly cellHeight: number;
  readonly nameLines: number;
  readonly limitHeight: number;
  /** The limits that end in this byte. */
  readonly limits: readonly Limit[];
}

export type Columns = 4 | 8;

/** The bits whose flag has all the words in its name or label; a number also finds that bit. */
export function findBits(flags: readonly Flag[], search: string, width: number): Set<number> {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const found = flags.filter(({ name, displayName = "" }) => {
    const text = `${name} ${displayName}`.toLowerCase();
    return words.every((word) => text.includes(word));
  });
  const bit = Number(/^(?:bit\s*)?(\d+)$/i.exec(search.trim())?.[1]);
  return new Set([...(bit < bytesFor(width) * 8 ? [bit] : []), ...found.map((flag) => flag.bit)]);
}

function bytesFor(width: number): number {
  return Math.max(LEAST_BYTES, Math.ceil(width / 8));
}

/** The bytes that hold any of these bits, in order. */
export function bytesWith(bits: Iterable<number>): number[] {
  return [...new Set(Array.from(bits, (bit) => bit >> 3))].sort((a, b) => a - b);
}

export function everyByte(width: number): number[] {
  return Array.from({ length: bytesFor(width) }, (_, byte) => byte);
}

/** The bytes that hold one of the bits, or the note on a limit that the value has passed. */
export function usedBytes(bits: bigint, valueWidth: number): number[] {
  const passed = LIMITS.filter((limit) => valueWidth > limit.bits);
  return bytesWith([...positionsOf(bits), ...passed.map((limit) => limit.bits - 1)]);
}

/** A line holds about eight capitals, or twelve small letters. */
function linesFor(name: string): number {
  const perLine = name === name.toUpperCase() ? 8 : 12;
  return Math.min(4, Math.max(2, Math.ceil(name.length / perLine)));
}

export function layOutRows(
  flags: readonly Flag[],
  bytes: readonly number[],
  columns: Columns,
  notes: readonly Limit[],
): Row[] {
  const lines = new Map<number, number>();
  for (const { bit, name } of flags)
    lines.set(bit >> 3, Math.max(lines.get(bit >> 3) ?? 0, linesFor(name)));
  const limitHeight = columns === 8 ? 26 : 42;
  let top = 0;
  return bytes.map((byte) => {
    const limits = notes.filter(({ bits }) => (bits - 1) >> 3 === byte);
    const nameLines = lines.get(byte) ?? 0;
    const cellHeight = 30 + 15 * nameLines;
    const height =
      cellHeight * (8 / columns) + limits.length * limitHeight + (columns === 8 ? 0 : 8);
    top += height;
    return { byte, top: top - height, height, cellHeight, nameLines, limitHeight, limits };
  });
}

/** The bit that a key leads to. A byte reads as in binary, with its highest bit first. */
export function bitAfterKey(
  { key, ctrlKey }: { readonly key: string; readonly ctrlKey: boolean },
  bit: number,
  rows: readonly Row[],
  columns: Columns,
): number | undefined {
  const place = rows.findIndex(({ byte }) => byte === bit >> 3) * 8 + 7 - (bit & 7);
  const [column, last] = [place % 8, rows.length * 8 - 1];
  const targets: Record<string, number> = {
    ArrowLeft: place - 1,
    ArrowRight: place + 1,
    ArrowUp: place - columns,
    ArrowDown: place + columns,
    PageUp: Math.max(column, place - 64),
    PageDown: Math.min(last - 7 + column, place + 64),
    Home: ctrlKey ? 0 : place - column,
    End: ctrlKey ? last : place - column + 7,
  };
  const target = targets[key];
  if (target === undefined) return undefined;
  const row = rows[target >> 3];
  return row ? row.byte * 8 + 7 - (target & 7) : bit;
}
