import type { ProbeKit } from "../../../compiler/protocol.ts";
import type { Connect } from "../../../sandbox/frame.ts";
import { openObserver, type Observed, type RunOptions } from "../../../sandbox/index.ts";
import { compareProbe, compareStart, NO_CASES, type Start } from "./compare.ts";
import type { Check, Verdict } from "./report.ts";
import { withStandIns } from "./stand-ins.ts";

const ORDER: readonly Verdict[] = ["differs", "unchecked", "agrees"];

interface Run {
  readonly start: Start;
  /** One for each probe, or none if the module did not load. */
  readonly observed: readonly Observed[];
}

/** Runs the raw and the generated code, each in a sandbox of its own. Differences come first. */
export async function verify(
  kit: ProbeKit,
  options: Pick<RunOptions, "signal" | "timeLimitMs"> = {},
  connect?: Connect,
): Promise<Check[]> {
  const { enums, probes, gaps, standIns } = kit.plan;
  const time = Date.now();

  async function run(side: "raw" | "generated"): Promise<Run> {
    const printed: string[] = [];
    let isCut = false;
    const observer = openObserver(
      kit[side],
      {
        ...options,
        enums,
        time,
        onOutput: (entries) =>
          printed.push(
            ...entries.map(({ level, text }) =>
              withoutStack(level === "log" ? text : `${level}: ${text}`),
            ),
          ),
        onOutputCut: () => void (isCut = true),
      },
      connect,
    );
    const outcome = await observer.load();
    const start = { outcome, printed: [...printed], isCut };
    const observed: Observed[] = [];
    for (const probe of outcome.status === "finished" ? probes : [])
      observed.push(await observer.observe({ ...probe, access: probe[side] }));
    observer.close();
    return { start, observed };
  }

  const [raw, generated] = await Promise.all([run("raw"), run("generated")]);
  const compare = (again?: Run): Check[] => [
    ...[compareStart({ raw: raw.start, generated: generated.start, again: again?.start }) ?? []]
      .flat()
      .map((check) => withStandIns(check, standIns)),
    ...probes.flatMap((probe, at) => {
      const [before, after] = [raw.observed[at], generated.observed[at]];
      if (!before || !after) return [];
      const runs = { raw: before, generated: after, again: again?.observed[at] };
      return withStandIns(compareProbe(probe, runs), probe.standIns);
    }),
    ...gaps.map(({ title, span, reason }): Check => ({
      title,
      span,
      verdict: "unchecked",
      finding: reason,
      ...NO_CASES,
    })),
  ];
  const first = compare();
  const checks = first.some(({ verdict }) => verdict === "differs")
    ? compare(await run("raw"))
    : first;
  return checks.sort((a, b) => ORDER.indexOf(a.verdict) - ORDER.indexOf(b.verdict));
}

/** A helper and its method have different names in a stack. */
function withoutStack(text: string): string {
  return text.replace(/\n\s+at .+? \(\.\/definition\)/g, "");
}
