import { decode } from "@jridgewell/sourcemap-codec";
import type { SourceLines } from "./protocol.ts";

/** Boils a source map down to the columns at which the source's line changes. */
export function sourceLines(sourceMap: string): SourceLines {
  const { mappings } = JSON.parse(sourceMap) as { mappings: string };
  return decode(mappings).map((segments) => {
    const stretches: [number, number][] = [];
    for (const [column, , line] of segments) {
      if (line !== undefined && line + 1 !== stretches.at(-1)?.[1]) {
        stretches.push([column, line + 1]);
      }
    }
    return stretches;
  });
}
