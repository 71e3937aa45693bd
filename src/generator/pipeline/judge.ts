/** Decides whether an attempt stands, and if not, who has to step down. */
import ts from "typescript";
import type { Holdings } from "../4-prove/holdings.ts";
import { mayTurnPlain } from "../5-analyse/analyse.ts";
import type { Analysis } from "../5-analyse/site/analysis.ts";
import type { Written } from "../7-write/write.ts";
import { anySuspectsOf, suspectsOf, type Suspect } from "../8-confirm/blame.ts";
import type { Confirmer, Fault } from "../8-confirm/confirm.ts";
import type { Finding } from "../base/diagnostics/reporter.ts";
import { lacksMemberTypes } from "./ladder.ts";
import type { Reading } from "./read.ts";

/** The errors of a paste whose packages and neighbours are not here. */
const MISSING_CODE = /^(2304|2307|2503|2552|2564|2875|70\d\d|12\d\d)$/;

export interface Attempt {
  readonly reading: Reading;
  readonly analysis: Analysis;
  readonly written: readonly Written[];
  readonly holdings: Holdings;
}

export interface Verdict {
  readonly blamed: readonly (Suspect & Fault)[];
  /** The faults of classes that a definition insists on. */
  readonly tolerated: readonly (Suspect & Fault)[];
}

export function judge(
  attempt: Attempt,
  confirmer: Confirmer,
  ofTagged: readonly Finding[],
): Verdict {
  const { reading, analysis, written, holdings } = attempt;
  const { isInPlace } = reading.definition;
  const errors = written.flatMap(({ file, findings }) =>
    findings
      .filter(({ severity }) => severity === "error")
      .map(({ start, message }): Fault => ({
        file,
        offset: start,
        clues: [message],
        reason: message,
      })),
  );
  // A definition's author has been told of the first two, and bare enums always compile.
  const isSettled =
    errors.length > 0 ||
    reading.definition.enums.length === 0 ||
    ofTagged.some(({ code }) => code === "value-object-error") ||
    written.every(({ file }) => file.statements.every(ts.isEnumDeclaration));
  if (!isInPlace && isSettled) return { blamed: [], tolerated: [] };

  const hasOthers = [...reading.tagged.values()].some(({ length }) => length > 0);
  const all = (errors.length > 0 ? errors : confirmer.faultsOf(written)).flatMap((fault) => {
    const found = suspectsOf(fault, analysis, holdings);
    const suspects = found.length > 0 || hasOthers ? found : anySuspectsOf(fault, analysis);
    if (suspects.length === 0 && isInPlace)
      throw new Error(`${fault.file.fileName}: ${fault.reason}`);
    return suspects.map((suspect) => ({ ...suspect, ...fault }));
  });
  if (isInPlace || all.length === 0) return { blamed: all, tolerated: [] };

  // While an enum's own code has an error, as after adding a member, its class keeps its form.
  const unfinished = new Set(
    written
      .flatMap(({ file }) => confirmer.oldFaultsIn(file))
      .filter(({ code }) => !MISSING_CODE.test(`${code}`))
      .flatMap((fault) => suspectsOf(fault, analysis, holdings))
      .map(({ subject }) => subject),
  );
  const untyped = all.filter((each) => lacksMemberTypes(each.subject, each, analysis));
  if (untyped.length > 0) return { blamed: untyped, tolerated: [] };
  const rest = all.filter(({ subject }) => !unfinished.has(subject));
  const isInsistedOn = ({ subject }: Suspect): boolean =>
    analysis.isClass(subject) && !mayTurnPlain(subject);
  return {
    blamed: rest.filter((each) => !isInsistedOn(each)),
    tolerated: rest.filter(isInsistedOn),
  };
}
