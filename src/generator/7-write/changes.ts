import type { Trace } from "../base/model/print.ts";
import type { Change, Span } from "../base/model/result.ts";
import { indentAt } from "../../text/lines.ts";

/** A change shows no more lines than this, before or after. */
const MAX_LINES = 12;

/** The rewrites that reached the output, once each, in the order of the definition. */
export function changesOf(
  traces: readonly Trace[],
  file: string,
  source: string,
  output: string,
): Change[] {
  const changes = new Map<string, Change>();
  for (const { reason, ...spans } of traces) {
    if (!reason) continue;
    const change = {
      ...spans,
      file,
      ...reason,
      before: excerpt(source, spans.source),
      after: excerpt(output, spans.output),
    };
    const key = `${spans.source.start} ${spans.source.end} ${reason.why}`;
    if (!changes.has(key)) changes.set(key, change);
  }
  return [...changes.values()].sort(
    (a, b) => a.source.start - b.source.start || b.source.end - a.source.end,
  );
}

function excerpt(text: string, { start, end }: Span): string {
  const lines = text.slice(start, end).split(/\r?\n/, MAX_LINES + 1);
  const indent = lines.length > 1 ? indentAt(text, start) : "";
  const shown = lines.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line));
  return (shown.length > MAX_LINES ? [...shown.slice(0, MAX_LINES - 1), "…"] : shown).join("\n");
}
