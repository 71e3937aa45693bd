import type { Span } from "../generator/base/model/result.ts";

export function moved<Moved extends Span>(span: Moved, by: number): Moved {
  return { ...span, start: span.start + by, end: span.end + by };
}

/** Those of the spans that start within a part of a text, as offsets into that part. */
export function within<Moved extends Span>(spans: readonly Moved[], part: Span): Moved[] {
  return spans
    .filter(({ start }) => part.start <= start && start <= part.end)
    .map((span) => moved(span, -part.start));
}
