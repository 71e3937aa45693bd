import ts from "typescript";
import { inWords } from "../../text/in-words.ts";
import type { Diagnostic } from "../../generator/base/model/result.ts";
import { contains } from "../../generator/base/syntax/nodes.ts";
import { HOST_NAMES } from "../../generator/features/verify/runnable.ts";
import { alsoWhenLenient } from "../lenient-check.ts";
import { restsOnMissing } from "../missing-types.ts";
import type { OpenFile } from "../workspace.ts";

/** A missing module, side-effect import, module to augment, or global of Node or a test runner. */
const OUT_OF_REACH: ReadonlySet<number> = new Set([2307, 2792, 2882, 2664, 2580, 2591, 2582, 2593]);

/** In a project's file, also a namespace such as `NodeJS`, or a method newer than ES2022. */
const FROM_THE_PROJECT: ReadonlySet<number> = new Set([2503, 2550]);

/** An unknown name, with or without a guess at what was meant. */
const UNKNOWN_NAME: ReadonlySet<number> = new Set([2304, 2552]);

export function diagnostics({ service, program, file }: OpenFile): Diagnostic[] {
  const found = service.getSemanticDiagnostics(file.fileName);
  const isOutOfReach = ({ code, start = 0, length = 0 }: ts.Diagnostic): boolean =>
    OUT_OF_REACH.has(code) ||
    (UNKNOWN_NAME.has(code) && HOST_NAMES.has(file.text.slice(start, start + length)));
  const isFromProject =
    found.some(isOutOfReach) ||
    file.languageVariant === ts.LanguageVariant.JSX ||
    contains(file, ts.isDecorator);
  const missing = new Set(
    found.filter(
      (each) => isOutOfReach(each) || (isFromProject && FROM_THE_PROJECT.has(each.code)),
    ),
  );

  let errors = found.filter((each) => !missing.has(each));
  if (isFromProject) {
    const isDoubtful = restsOnMissing([...missing], file, program.getTypeChecker());
    errors = errors.filter((each) => UNKNOWN_NAME.has(each.code) || !isDoubtful(each));
    errors = alsoWhenLenient(errors, program, file);
  }
  const converted = (all: Iterable<ts.Diagnostic>): Diagnostic[] =>
    Array.from(all, (each) => convert(each, file));
  return [
    ...converted(service.getSyntacticDiagnostics(file.fileName)),
    ...converted(errors),
    ...noticeOf(converted(missing), file),
  ].sort((a, b) => a.start - b.start);
}

/** One notice, at the first place, for all that is missing. */
function noticeOf(missing: readonly Diagnostic[], { text }: ts.SourceFile): Diagnostic[] {
  const ordered = missing.toSorted((a, b) => a.start - b.start);
  if (!ordered[0]) return [];
  const written = ordered.map(({ start, end }) => text.slice(start, end).replace(/["'`]/g, ""));
  const names = [...new Set(written)].map((name) => `\`${name}\``);
  const [is, it] = names.length === 1 ? ["is", "it"] : ["are", "them"];
  const message = `${inWords(names)} ${is} not available here, so what comes from ${it} is not checked.`;
  return [{ ...ordered[0], code: "not-available", severity: "notice", message }];
}

function convert(diagnostic: ts.Diagnostic, file: ts.SourceFile): Diagnostic {
  const { start = 0, length = 0, code, category, messageText } = diagnostic;
  const { line, character } = file.getLineAndCharacterOfPosition(start);
  return {
    start,
    end: start + length,
    line: line + 1,
    column: character + 1,
    code: `TS${code}`,
    severity: category === ts.DiagnosticCategory.Error ? "error" : "warning",
    message: ts.flattenDiagnosticMessageText(messageText, "\n"),
    fixes: [],
  };
}
