/** Judges what the raw and the generated code did. */
import type { Probe } from "../../../generator/features/verify/probe.ts";
import type { Observation, Observed, Outcome } from "../../../sandbox/index.ts";
import { becomes, failureText, observationText, sampleText } from "./probe-text.ts";
import { counted, type CaseResult, type Check } from "./report.ts";

const MAX_SHOWN = 50;
export const NO_CASES: Pick<Check, "compared" | "cases"> = { compared: 0, cases: [] };
const UNSTEADY = "The raw code gives another result each time it runs.";

/** `again` is a second run of the raw code. A difference counts only if the raw code repeats itself. */
export interface Runs<Run> {
  readonly raw: Run;
  readonly generated: Run;
  readonly again: Run | undefined;
}

export interface Start {
  readonly outcome: Outcome;
  readonly printed: readonly string[];
  readonly isCut: boolean;
}

export function compareProbe(probe: Probe, { raw, generated, again }: Runs<Observed>): Check {
  const head = { title: probe.title, span: probe.span, becomes: becomes(probe), ...NO_CASES };
  if (raw.status !== "finished")
    return { ...head, verdict: "unchecked", finding: `The raw code ${failureText(raw)}` };
  if (generated.status !== "finished") {
    const finding = `Only the generated code ${failureText(generated)}`;
    return { ...head, verdict: "differs", finding };
  }

  const before = raw.observations;
  const after = generated.observations;
  const lacking = before.find(({ ending }) => ending === "missing");
  if (lacking)
    return {
      ...head,
      verdict: "unchecked",
      finding: `In the raw code, ${lacking.text} at run time.`,
    };
  const repeated = again?.status === "finished" ? again.observations : before;
  const steady = [...before.keys()].filter((at) => before[at]!.key === repeated[at]!.key);
  const agrees = (at: number): boolean => before[at]!.key === after[at]!.key;
  const differing = steady.filter((at) => !agrees(at));
  const cases = [...differing, ...steady.filter(agrees)].slice(0, MAX_SHOWN).map((at) => ({
    input: probe.cases[at]!.map(sampleText).join(", "),
    raw: observationText(before[at]!),
    generated: observationText(after[at]!),
    agrees: agrees(at),
  }));
  const total = counted(steady.length, "case");
  const compared = { ...head, cases, compared: steady.length };
  if (differing.length > 0)
    return {
      ...compared,
      verdict: "differs",
      finding: `Differs in ${differing.length} of ${total}`,
    };

  const doubt = steady.length < before.length ? UNSTEADY : doubtAbout(before);
  if (doubt) return { ...head, cases, verdict: "unchecked", finding: doubt };
  return { ...compared, verdict: "agrees", finding: `Agrees on ${total}` };
}

/** Why cases that look the same prove too little. */
function doubtAbout(observations: readonly Observation[]): string | undefined {
  const lacking = observations.find(
    ({ ending, text }) => ending === "threw" && text.startsWith("ReferenceError"),
  );
  if (lacking) return `It needs something that the sandbox lacks. ${lacking.text}`;
  if (observations.every(({ ending }) => ending === "threw"))
    return "Both throw the same error for every sample, so no result was compared.";
  if (observations.some(({ isPartial }) => isPartial))
    return "The results look the same, but hold functions or instances that cannot be compared.";
  return undefined;
}

/** `undefined` if both started and neither printed anything. */
export function compareStart({ raw, generated, again }: Runs<Start>): Check | undefined {
  const title = "Console output";
  const failure = { ...NO_CASES, title: "Loading the file" };
  if (raw.outcome.status !== "finished") {
    const finding = `The raw code ${failureText(raw.outcome)}`;
    return { ...failure, verdict: "unchecked", finding };
  }
  if (generated.outcome.status !== "finished") {
    const finding = `Only the generated code ${failureText(generated.outcome)}`;
    return { ...failure, verdict: "differs", finding };
  }
  const length = Math.max(raw.printed.length, generated.printed.length);
  if (length === 0) return undefined;

  const all = Array.from({ length }, (_, at): CaseResult => ({
    input: `Entry ${at + 1}`,
    raw: raw.printed[at] ?? "(nothing)",
    generated: generated.printed[at] ?? "(nothing)",
    agrees: raw.printed[at] === generated.printed[at],
  }));
  const steady = all.filter((_, at) => raw.printed[at] === (again ?? raw).printed[at]);
  const differing = steady.filter(({ agrees }) => !agrees);
  const cases = [...differing, ...steady.filter(({ agrees }) => agrees)].slice(0, MAX_SHOWN);
  const total = counted(steady.length, "case");
  const compared = { title, cases, compared: steady.length };
  if (differing.length > 0)
    return {
      ...compared,
      verdict: "differs",
      finding: `Differs in ${differing.length} of ${total}`,
    };

  const cut = raw.isCut ? "The output agrees up to its cap. The rest was not compared." : undefined;
  const doubt = steady.length < length ? UNSTEADY : cut;
  if (doubt) return { ...compared, compared: 0, verdict: "unchecked", finding: doubt };
  return { ...compared, verdict: "agrees", finding: `Agrees on ${total}` };
}
