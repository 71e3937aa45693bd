/** A migration's decisions, for people and for programs. */
import type { Finding } from "../../generator/base/diagnostics/reporter.ts";
import type { EnumReport, Migration } from "../../generator/features/migrate/migrate.ts";
import { shownPath } from "../../node/project/error.ts";

const LINES_SHOWN = 3;

/** The findings that say why an enum got no further. All others are things to know or to do. */
const VERDICTS = new Set(["plain-style", "declaration-stays"]);
/** These are about the project, and are shown once. */
const NOTES = new Set(["missing-types", "lost-inlining"]);

const LABELS: Readonly<Record<string, string>> = {
  "mend-by-hand": "mend by hand: ",
  "not-folded": "note: ",
};

function isVerdict({ code, severity }: Finding): boolean {
  return VERDICTS.has(code) || severity === "error";
}

function placed({ file, line }: Pick<Finding, "file" | "line">, text: string): string {
  return `${shownPath(file)}:${line}: ${text}`;
}

function labelOf(finding: Finding): string {
  return isVerdict(finding) ? "" : (LABELS[finding.code] ?? "warning: ");
}

/** Those that say why come first, and each line says a thing once. */
function shown({ findings }: EnumReport): Finding[] {
  const distinct = [...new Map(findings.map((each) => [placed(each, each.reason), each])).values()];
  const last = distinct.filter(({ code }) => code === "declaration-stays");
  return [...new Set([...last, ...distinct.filter(isVerdict), ...distinct])];
}

function outcomeOf({ result, infoClass, keepsDeclaration }: EnumReport): string {
  if (result === "class") return "a class";
  const values = keepsDeclaration ? "the declaration stays" : "plain style";
  return result === "unchanged"
    ? result
    : infoClass
      ? `${values}, with the class ${infoClass} beside it`
      : values;
}

export function reportLines(enums: readonly EnumReport[]): string[] {
  return enums.flatMap((report) => {
    const all = shown(report);
    const reasons = all.filter(isVerdict);
    const more = reasons.length - LINES_SHOWN;
    const line = (each: Finding): string => `  ${labelOf(each)}${placed(each, each.reason)}`;
    return [
      `${report.name} (${shownPath(report.file)}:${report.line}): ${outcomeOf(report)}`,
      ...reasons.slice(0, LINES_SHOWN).map(line),
      ...(more > 0 ? [`  and ${more} more, which --json lists`] : []),
      ...all.filter((each) => !isVerdict(each)).map(line),
    ];
  });
}

function noteLine(place: Pick<Finding, "file" | "line">, text: string): string {
  return `note: ${placed(place, text)}`;
}

export function noteLines({ findings }: Migration): string[] {
  return findings.filter(({ code }) => NOTES.has(code)).map((each) => noteLine(each, each.message));
}

export function summaryLine(enums: readonly EnumReport[]): string {
  if (enums.length === 0) return "The project has no `enum` declarations.";
  const count = (outcome: string): number =>
    enums.filter(({ result, infoClass }) => (infoClass ? "beside" : result) === outcome).length;
  const total = `${enums.length} ${enums.length === 1 ? "enum" : "enums"}`;
  const classes = count("class") === 1 ? "1 to a class" : `${count("class")} to classes`;
  const beside = count("beside") > 0 ? `${count("beside")} with a class beside the values, ` : "";
  return `${total}: ${classes}, ${beside}${count("plain")} to plain style, ${count("unchanged")} unchanged.`;
}

export function reportJson({ enums, findings, changes }: Migration): string {
  const json = {
    enums: enums.map((report) => ({
      name: report.name,
      file: shownPath(report.file),
      result: report.result,
      infoClass: report.infoClass,
      reasons: shown(report).map((each) => placed(each, labelOf(each) + each.reason)),
    })),
    findings: findings.map(({ code, severity, message, file, start, end, line, column }) => ({
      ...{ code, severity, message },
      ...{ file: shownPath(file), start, end, line, column },
    })),
    changes: changes.map(({ code, why, file, source }) => ({
      code,
      why,
      file: shownPath(file),
      ...source,
    })),
  };
  return `${JSON.stringify(json, null, 2)}\n`;
}
