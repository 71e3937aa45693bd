import ts from "typescript";
import type { Diagnostic } from "../../generator/base/model/result.ts";
import type { OpenFile } from "../workspace.ts";

/** A missing module, side-effect import, module to augment, or global of Node or a test runner. */
const OUT_OF_REACH: ReadonlySet<number> = new Set([2307, 2792, 2882, 2664, 2580, 2591, 2582, 2593]);

/** A parameter is implicitly `any`, as in every callback passed to something out of reach. */
const IMPLICIT_ANY: ReadonlySet<number> = new Set([7006, 7019, 7031]);

/** JSX has no types here, as they come from a package. */
const UNTYPED_JSX = 7026;

export function diagnostics({ service, file }: OpenFile): Diagnostic[] {
  const all = [
    ...service.getSyntacticDiagnostics(file.fileName),
    ...service.getSemanticDiagnostics(file.fileName),
  ];
  const isPartial = all.some(({ code }) => OUT_OF_REACH.has(code));
  return all
    .filter(({ code }) => code !== UNTYPED_JSX && !(isPartial && IMPLICIT_ANY.has(code)))
    .map((diagnostic) => convert(diagnostic, file))
    .sort((a, b) => a.start - b.start);
}

function convert(diagnostic: ts.Diagnostic, file: ts.SourceFile): Diagnostic {
  const { start = 0, length = 0, code, category, messageText } = diagnostic;
  const end = start + length;
  const { line, character } = file.getLineAndCharacterOfPosition(start);
  const place = { start, end, line: line + 1, column: character + 1, code: `TS${code}`, fixes: [] };
  if (OUT_OF_REACH.has(code)) {
    const message = `${file.text.slice(start, end)} is not available here, so what comes from it is not checked.`;
    return { ...place, severity: "notice", message };
  }
  return {
    ...place,
    severity: category === ts.DiagnosticCategory.Error ? "error" : "warning",
    message: ts.flattenDiagnosticMessageText(messageText, "\n"),
  };
}
