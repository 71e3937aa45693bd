/** Puts what was made for each file of a joined text in terms of the whole text. */
import type ts from "typescript";
import type { JoinedFiles } from "../../1-load/joined-files.ts";
import { diagnosticOf, type Finding } from "../../base/diagnostics/reporter.ts";
import type { Diagnostic, GenerateResult, Mapping, Span } from "../../base/model/result.ts";

export type Output = Omit<GenerateResult, "diagnostics">;

export function joinedOutput(
  outputs: ReadonlyMap<string, Output>,
  { parts, textWith }: JoinedFiles,
): Output {
  const { text, starts } = textWith(new Map([...outputs].map(([path, { code }]) => [path, code!])));
  const all = [...parts].flatMap(([path, { name, start }]) => {
    const output = outputs.get(path);
    if (!output) return [];
    const mapped = <T extends Mapping>(each: T): T => ({
      ...each,
      source: moved(each.source, start),
      output: moved(each.output, starts.get(path)!),
    });
    const placed = <T extends { span: Span }>(each: T): T => ({
      ...each,
      span: moved(each.span, start),
    });
    return {
      mappings: output.mappings.map(mapped),
      changes: output.changes.map(mapped),
      enums: output.enums.map((each) => ({
        ...placed(each),
        file: name,
        fieldOrigins: each.fieldOrigins.map(({ cell, ...rest }) => ({
          ...rest,
          cell: cell && moved(cell, start),
        })),
      })),
      valueObjects: output.valueObjects?.map(placed) ?? [],
      collections: output.collections?.map(placed) ?? [],
    };
  });
  const valueObjects = all.flatMap((each) => each.valueObjects);
  const collections = all.flatMap((each) => each.collections);
  return {
    ...(valueObjects.length > 0 && { valueObjects }),
    ...(collections.length > 0 && { collections }),
    code: text,
    mappings: all.flatMap((each) => each.mappings),
    changes: all.flatMap((each) => each.changes),
    enums: all.flatMap((each) => each.enums),
  };
}

export function inWholeText(
  finding: Finding,
  { parts }: JoinedFiles,
  whole: Pick<ts.SourceFile, "getLineAndCharacterOfPosition">,
): Diagnostic {
  const part = parts.get(finding.file)!;
  const fixed = parts.get(finding.fixedFile ?? finding.file)!;
  const own = moved(diagnosticOf(finding, part.name), part.start);
  return {
    ...own,
    line: whole.getLineAndCharacterOfPosition(own.start).line + 1,
    fixes: own.fixes.map((fix) => ({
      ...fix,
      edits: fix.edits.map((each) => moved(each, fixed.start)),
    })),
  };
}

function moved<T extends Span>(span: T, by: number): T {
  return { ...span, start: span.start + by, end: span.end + by };
}
