import {
  RELIANCE_LABELS,
  RELIANCES,
  type Comparison,
  type Finding,
  type Reliance,
} from "../../generator/features/compare/finding.ts";
import { nameOf } from "../input.ts";
import { printable } from "../terminal.ts";

/** `undefined` is standard input. */
export type Paths = Readonly<Record<Finding["side"], string | undefined>>;

export function textReport({ findings, pin }: Comparison, paths: Paths): string {
  if (findings.length === 0) return "No changes to stored values or callers.\n";
  const lines = findings.flatMap(({ side, line, column, code, message, breaks }) => {
    const kind = breaks.length > 0 ? "breaking" : "harmless";
    const head = `${nameOf(paths[side])}:${line}:${column} - ${kind} ${code}: ${message}`;
    return breaks.length > 0 ? [head, `  Breaks: ${breaks.join(", ")}`] : head;
  });
  const verdicts = RELIANCES.map((reliance) => {
    const count = findings.filter(({ breaks }) => breaks.includes(reliance)).length;
    const verdict = count === 0 ? "safe" : `broken by ${count} change${count === 1 ? "" : "s"}`;
    return `${`${RELIANCE_LABELS[reliance]}:`.padEnd(17)}${verdict}`;
  });
  const hint = pin ? ["", "Run again with --pin to give members their old values back."] : [];
  return `${[...lines, "", ...verdicts, ...hint].map(printable).join("\n")}\n`;
}

export function jsonReport({ findings, pin }: Comparison, paths: Paths): string {
  const isBroken = (reliance: Reliance): boolean =>
    findings.some(({ breaks }) => breaks.includes(reliance));
  const report = {
    breaks: RELIANCES.filter(isBroken),
    canPin: pin !== undefined,
    findings: findings.map(({ code, message, breaks, misreads, side, line, column }) => ({
      code,
      message,
      breaks,
      misreads,
      file: nameOf(paths[side]),
      line,
      column,
    })),
  };
  return `${JSON.stringify(report, undefined, 2)}\n`;
}
