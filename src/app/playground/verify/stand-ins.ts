import type { Check } from "./report.ts";

const LIST = new Intl.ListFormat("en-GB");

/**
 * Says what a check rests on. With a stand-in, agreement shows that both versions use it alike. A
 * difference shows nothing: a stand-in does not give back the member that the real code would.
 */
export function withStandIns(check: Check, standIns: readonly string[] = []): Check {
  if (standIns.length === 0) return check;
  const quoted = standIns.map((name) => `“${name}”`);
  const names = LIST.format(
    quoted.length > 3 ? [...quoted.slice(0, 2), `${quoted.length - 2} more`] : quoted,
  );
  const what = `${standIns.length === 1 ? "a stand-in" : "stand-ins"} for ${names}`;
  const found = check.finding.replace(/\.$/, "");
  if (check.verdict === "agrees")
    return { ...check, usesStandIns: true, finding: `${found}, with ${what}` };
  const finding =
    check.verdict === "differs"
      ? `${found}, which may be due to ${what}.`
      : `${found}. It uses ${what}.`;
  return { ...check, verdict: "unchecked", compared: 0, finding };
}
