/** Which rows the grid has and where they lie, so that only those in view need drawing. */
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

/** With `found`, only the bytes that hold one of those bits. */
export function layOutRows(
  flags: readonly Flag[],
  width: number,
  found: ReadonlySet<number> | undefined,
  columns: Columns,
): Row[] {
  const named = new Set(flags.map(({ bit }) => bit >> 3));
  const bytes = found
    ? [...new Set([...found].map((bit) => bit >> 3))].sort((a, b) => a - b)
    : Array.from({ length: bytesFor(width) }, (_, byte) => byte);
  const limitHeight = columns === 8 ? 26 : 42;
  let top = 0;
  return bytes.map((byte) => {
    const limits = found ? [] : LIMITS.filter(({ bits }) => (bits - 1) >> 3 === byte);
    const cellHeight = named.has(byte) ? 60 : 30;
    const height =
      cellHeight * (8 / columns) + limits.length * limitHeight + (columns === 8 ? 0 : 8);
    top += height;
    return { byte, top: top - height, height, cellHeight, limitHeight, limits };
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
