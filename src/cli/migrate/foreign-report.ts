/** The decisions of another language's engine, in the words and the JSON of TypeScript's. */
import { posix } from "node:path";
import type { LanguageName } from "../../importers/languages.ts";
import { shownPath } from "../../node/project/error.ts";
import type { EnumOutcome, FileDiagnostic, Refactoring } from "../../refactorings/model.ts";

const LINES_SHOWN = 3;

interface Entry extends EnumOutcome {
  readonly reasons: readonly string[];
}

export interface ForeignReport {
  readonly entries: readonly Entry[];
  /** The diagnostics that name no enum. */
  readonly notes: readonly string[];
  readonly findings: readonly FileDiagnostic[];
}

/** Each diagnostic goes under the first enum that it names, itself or by a helper that stays. Paths become those that are shown. */
export function foreignReport({ enums, diagnostics }: Refactoring, root: string): ForeignReport {
  const shown = <T extends { file: string }>(each: T): T => ({
    ...each,
    file: shownPath(posix.join(root, each.file)),
  });
  const entries = enums.map((each) => ({ ...shown(each), reasons: [] as string[] }));
  const byName = new Map<string, typeof entries>();
  for (const each of entries)
    for (const name of new Set([each.name, ...each.left]))
      byName.set(name, [...(byName.get(name) ?? []), each]);
  const findings = diagnostics.map(shown);
  const notes: string[] = [];
  for (const { file, line, code, severity, message } of findings) {
    const words = message.match(/[\p{L}\p{N}_]+/gu) ?? [];
    const name =
      words.find((word) => byName.get(word)?.length === 1) ??
      words.find((word) => byName.has(word));
    const named = byName.get(name ?? "") ?? [];
    const owner = named.length === 1 ? named[0] : named.find((each) => each.file === file);
    const label = severity === "notice" || code === "declaration-stays" ? "" : `${severity}: `;
    if (owner && severity !== "error") owner.reasons.push(`${file}:${line}: ${label}${message}`);
    else notes.push(`${label || "note: "}${file}:${line}: ${message}`);
  }
  return { entries, notes, findings };
}

export function foreignLines({ entries }: ForeignReport): string[] {
  return entries.flatMap(({ name, file, line, result, infoClass, moved, left, reasons }) => {
    const beside = `the enum stays, with the class ${infoClass} beside it`;
    const more = reasons.length - LINES_SHOWN;
    const details = [
      ...(moved.length > 0 ? [`moved: ${moved.join(", ")}`] : []),
      ...(left.length > 0 ? [`not moved: ${left.join(", ")}`] : []),
      ...reasons.slice(0, LINES_SHOWN),
      ...(more > 0 ? [`and ${more} more, which --json lists`] : []),
    ];
    return [
      `${name} (${file}:${line}): ${{ class: "a class", beside, folded: "takes in its helpers", unchanged: "unchanged" }[result]}`,
      ...details.map((each) => `  ${each}`),
    ];
  });
}

export function foreignSummary({ entries }: ForeignReport, language: LanguageName): string {
  if (entries.length === 0) return "The project has no `enum` declarations.";
  const count = (result: Entry["result"]): number =>
    entries.filter((each) => each.result === result).length;
  const total = `${entries.length} ${entries.length === 1 ? "enum" : "enums"}`;
  const classes = count("class") === 1 ? "1 to a class" : `${count("class")} to classes`;
  const moved = entries.flatMap((each) => each.moved).length;
  const all = moved + entries.flatMap((each) => each.left).length;
  const helpers = all > 0 ? ` Helpers and tables moved: ${moved} of ${all}.` : "";
  const changed =
    language === "csharp"
      ? `${classes}, ${count("beside")} with a class beside the values`
      : `${count("folded")} with helpers folded in`;
  return `${total}: ${changed}, ${count("unchanged")} unchanged.${helpers}`;
}

export function foreignJson({ entries, findings }: ForeignReport): string {
  const json = {
    enums: entries.map(({ name, file, result, infoClass, reasons, moved, left }) => ({
      ...{ name, file, result: result === "beside" ? "plain" : result },
      ...{ infoClass, reasons, moved, left },
    })),
    findings: findings.map(({ code, severity, message, file, start, end, line, column }) => ({
      ...{ code, severity, message },
      ...{ file, start, end, line, column },
    })),
    changes: [],
  };
  return `${JSON.stringify(json, null, 2)}\n`;
}
