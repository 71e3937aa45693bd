/** A migration's decisions, for people and for programs. */
import { relative } from "node:path";
import type { EnumReport, Remark } from "../../generator/features/migrate/report.ts";

const LINES_SHOWN = 3;
const OUTCOMES = { class: "a class", plain: "plain style", unchanged: "unchanged" };

export function shownPath(path: string): string {
  return relative("", path).replaceAll("\\", "/");
}

function remarkText({ file, line, text }: Remark): string {
  return `${shownPath(file)}:${line}: ${text}`;
}

export function reportLines(enums: readonly EnumReport[]): string[] {
  return enums.flatMap(({ name, file, line, result, reasons, toMend, warnings }) => [
    `${name} (${shownPath(file)}:${line}): ${OUTCOMES[result]}`,
    ...reasons.slice(0, LINES_SHOWN).map((each) => `  ${remarkText(each)}`),
    ...(reasons.length > LINES_SHOWN
      ? [`  and ${reasons.length - LINES_SHOWN} more, which --json lists`]
      : []),
    ...toMend.map((each) => `  mend by hand: ${remarkText(each)}`),
    ...warnings.map((each) => `  warning: ${remarkText(each)}`),
  ]);
}

export function noteLine(note: Remark): string {
  return `note: ${remarkText(note)}`;
}

export function summaryLine(enums: readonly EnumReport[]): string {
  if (enums.length === 0) return "The project has no `enum` declarations.";
  const count = (outcome: string): number =>
    enums.filter(({ result }) => result === outcome).length;
  const total = `${enums.length} ${enums.length === 1 ? "enum" : "enums"}`;
  const classes = count("class") === 1 ? "1 to a class" : `${count("class")} to classes`;
  return `${total}: ${classes}, ${count("plain")} to plain style, ${count("unchanged")} unchanged.`;
}

export function reportJson(enums: readonly EnumReport[]): string {
  const entries = enums.map(({ name, file, result, reasons, toMend, warnings }) => ({
    name,
    file: shownPath(file),
    result,
    reasons: [
      ...reasons.map(remarkText),
      ...toMend.map((each) => remarkText({ ...each, text: `mend by hand: ${each.text}` })),
      ...warnings.map((each) => remarkText({ ...each, text: `warning: ${each.text}` })),
    ],
  }));
  return `${JSON.stringify({ enums: entries }, null, 2)}\n`;
}
