import type { Inspect } from "./inspector.ts";

/** Draws `console.table` as text. `only` picks the columns. */
export function formatTable(data: object, only: unknown, inspect: Inspect): string {
  const MAX_ROWS = 200;
  const MAX_COLUMNS = 20;
  const MAX_CELL = 60;

  function fit(text: string): string {
    const line = text.replace(/\s*\n\s*/g, " ");
    return line.length > MAX_CELL ? `${line.slice(0, MAX_CELL - 1)}…` : line;
  }

  const entries: [unknown, unknown][] =
    data instanceof Map ? [...data] : Object.entries(data instanceof Set ? [...data] : data);
  const rows = entries.slice(0, MAX_ROWS).map(([key, row]) => ({
    label: typeof key === "string" ? key : inspect(key, "nested"),
    cells: new Map<string, unknown>(
      typeof row === "object" && row !== null ? Object.entries(row) : [["(value)", row]],
    ),
  }));
  const found = new Set(rows.flatMap(({ cells }) => [...cells.keys()]));
  const columns = (Array.isArray(only) ? only.map(String) : [...found]).slice(0, MAX_COLUMNS);

  const head = ["(index)", ...columns].map(fit);
  const body = rows.map(({ label, cells }) => {
    const texts = columns.map((name) =>
      cells.has(name) ? inspect(cells.get(name), "nested") : "",
    );
    return [label, ...texts].map(fit);
  });
  const widths = head.map((_, at) => Math.max(...[head, ...body].map((row) => row[at]!.length)));
  const draw = (row: readonly string[]): string =>
    row
      .map((cell, at) => cell.padEnd(widths[at]!))
      .join("  ")
      .trimEnd();

  const rule = widths.map((width) => "-".repeat(width));
  const more = entries.length > MAX_ROWS ? [`… ${entries.length - MAX_ROWS} more`] : [];
  return [...[head, rule, ...body].map(draw), ...more].join("\n");
}
