import type { Mapping, Span } from "../../generator/base/model/result.ts";

export type Side = keyof Mapping;

export function lineAt(text: string, offset: number): Span {
  const end = text.indexOf("\n", offset);
  return {
    start: offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1,
    end: end === -1 ? text.length : end,
  };
}

/**
 * The spans on the other side that belong to the line at `offset` in `text`, in order. Mappings
 * nest, so only the innermost that touch the line count: a member, rather than its whole enum.
 */
export function counterparts(
  mappings: readonly Mapping[],
  side: Side,
  text: string,
  offset: number,
): Span[] {
  const line = lineAt(text, offset);
  if (text.slice(line.start, line.end).trim() === "") return [];

  // In order of their ends, an inner span comes before each span that holds it.
  const touching = mappings
    .filter((mapping) => mapping[side].start < line.end && mapping[side].end > line.start)
    .sort((a, b) => a[side].end - b[side].end || b[side].start - a[side].start);
  const found: Span[] = [];
  let inner: Span | undefined;
  for (const mapping of touching) {
    const { start, end } = mapping[side];
    const isSame = start === inner?.start && end === inner.end;
    if (inner && !isSame && start <= inner.start) continue;
    inner = mapping[side];
    found.push(mapping[side === "source" ? "output" : "source"]);
  }
  return found.sort((a, b) => a.start - b.start);
}
