import type { Span } from "../../../generator/base/model/result.ts";

export type Verdict = "differs" | "unchecked" | "agrees";

export interface CaseResult {
  readonly input: string;
  readonly raw: string;
  readonly generated: string;
  readonly agrees: boolean;
}

export interface Check {
  readonly title: string;
  /** What the generated code calls it, if that is something else. */
  readonly becomes?: string;
  readonly span?: Span;
  readonly verdict: Verdict;
  /** What was found, or why nothing was. */
  readonly finding: string;
  /** It agrees, but something that it needs was missing. */
  readonly usesStandIns?: true;
  /** How many cases were compared. */
  readonly compared: number;
  /** The first cases, those that differ before the others. */
  readonly cases: readonly CaseResult[];
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

export function summarize(checks: readonly Check[]): { verdict: Verdict; text: string } {
  const count = (wanted: Verdict): number =>
    checks.filter(({ verdict }) => verdict === wanted).length;
  const [differing, agreeing, unchecked] = [count("differs"), count("agrees"), count("unchecked")];
  const casesOf = (some: readonly Check[]): number =>
    some.reduce((sum, { compared }) => sum + compared, 0);
  const rest = unchecked > 0 ? ` ${counted(unchecked, "part")} could not be checked.` : "";
  if (differing > 0) {
    const share = `${differing} of ${counted(differing + agreeing, "check")}`;
    return {
      verdict: "differs",
      text: `The generated code behaves differently in ${share}.${rest}`,
    };
  }
  if (agreeing === 0) return { verdict: "unchecked", text: "Nothing could be checked." };
  const assumed = casesOf(checks.filter(({ usesStandIns }) => usesStandIns));
  const caveat =
    assumed > 0
      ? `, ${assumed.toLocaleString("en-US")} of them with stand-ins for what is missing`
      : "";
  const text = `The raw and the generated code agree on ${counted(casesOf(checks), "case")}${caveat}.${rest}`;
  return { verdict: "agrees", text };
}
