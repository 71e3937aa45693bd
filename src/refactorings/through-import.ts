/** Towards another language, a text is imported and its definition generated. This loads neither. */
import type { GenerateResult, Span } from "../generator/base/model/result.ts";
import type { ImportResult, Place } from "../importers/import.ts";

type Imported = Pick<ImportResult, "definition" | "diagnostics" | "origins">;

/** What there is to generate from: nothing, if any enum was refused. */
export function soundDefinition({ definition, diagnostics }: Imported): string | undefined {
  return diagnostics.some(({ severity }) => severity === "error") ? undefined : definition;
}

/** The result for an import's definition, with its places moved into the original text. */
export function throughImport<Result extends GenerateResult>(
  { definition = "", diagnostics, origins }: Imported,
  result: Result,
): Result {
  const lineStarts = [0, ...[...definition.matchAll(/\n/g)].map(({ index }) => index + 1)];
  const lineOf = (offset: number): number => {
    let [low, high] = [0, lineStarts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (lineStarts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  };
  const placeOf = ({ start }: Span): Place =>
    origins[lineOf(start)] ?? { start: 0, end: 0, line: 1, column: 1 };
  const spanOf = (span: Span): Span => {
    const { start, end } = placeOf(span);
    return { start, end };
  };
  const own = result.diagnostics.map((each) => ({ ...each, ...placeOf(each), fixes: [] }));
  return {
    ...result,
    diagnostics: [...diagnostics, ...own].sort((a, b) => a.start - b.start),
    mappings: result.mappings.map((each) => ({ ...each, source: spanOf(each.source) })),
    changes: [],
    enums: result.enums.map((each) => ({ ...each, span: spanOf(each.span), fieldOrigins: [] })),
  };
}
