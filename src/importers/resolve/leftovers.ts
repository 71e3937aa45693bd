/** Names what the files have beside what was imported, so that nothing vanishes in silence. */
import type { Source } from "../diagnostics.ts";
import type { Declaration, Piece } from "../model.ts";
import { codeOnly, withBlanks } from "../syntax/mask.ts";

const REASON = "only enums, their helpers and tables, and value objects are";

/** `handled` is all that was imported, or has a diagnostic of its own. */
export function reportLeftovers(
  declarations: readonly Declaration[],
  handled: readonly Piece[],
  source: Source,
): void {
  const spans = [...handled, ...declarations.filter(({ isAbsorbed }) => isAbsorbed)]
    .map(({ span }) => span)
    .sort((a, b) => a.start - b.start || b.end - a.end);
  let end = 0;
  const outermost = spans.filter((span) => span.start >= end && (end = span.end) > 0);
  const rest = codeOnly(withBlanks(source.text, outermost));
  const report = (what: string, span: Piece["span"]): void =>
    source.report("import-left", span, { what, reason: REASON });

  for (const each of declarations) {
    const { name, span, nameSpan, outer, isScope } = each;
    if (isScope) {
      for (const piece of [...each.code, ...each.methods, ...each.constants.values()])
        if (/\S/.test(rest.slice(piece.span.start, piece.span.end)))
          report(piece.name || "The code outside the types", piece.span);
    } else if (outer?.isScope) {
      const code = rest.slice(span.start, span.end);
      const hasHandled = outermost.some(({ start }) => start >= span.start && start < span.end);
      // A class that only holds what was handled has nothing of its own.
      if (!hasHandled || !/^[^{}(]*(\{\s*\};?)?\s*$/.test(code))
        report(hasHandled ? `The rest of ${name}` : name, nameSpan);
    }
  }
}
