import type { CompilerClient } from "../compiler/compiler-client.ts";
import type { Check, Failure, NewMember } from "../compiler/examine/check.ts";
import { normalizeText } from "../compiler/normalize-text.ts";
import type { Span } from "../generator/base/model/result.ts";
import type { Connect } from "../sandbox/frame.ts";
import { splitFiles } from "../text/joined-text.ts";
import type { Lesson } from "./lesson.ts";
import type { CheckReport, GoalResult } from "./report.ts";
import { openRunner, type Place, type RunCheck } from "./runner.ts";

const ATTEMPT_PATH = "/course/attempt.ts";

export interface CheckOptions {
  /** The page's compiler. The checker keeps its own files in it, under `/course/`. */
  readonly compiler: CompilerClient;
  /** Aborting stops the attempt's code. */
  readonly signal?: AbortSignal;
  /** For loading the attempt, and for each check. The default is the sandbox's. */
  readonly timeLimitMs?: number;
  /** Tests give a thread in place of the sandbox's frame. */
  readonly connect?: Connect;
}

/**
 * Checks an attempt against a lesson's goals. This runs the attempt, in the sandbox. Whatever is
 * wrong with the attempt is in the report. Resolves to `undefined` when aborted, or when a newer
 * check overtakes it in the compiler, and rejects only with a `CompilerError`.
 */
export async function checkAttempt(
  lesson: Pick<Lesson, "goals">,
  attempt: string,
  { compiler, signal, timeLimitMs, connect }: CheckOptions,
): Promise<CheckReport | undefined> {
  const checks = lesson.goals.flatMap((goal) => goal.checks);
  compiler.setFile(ATTEMPT_PATH, attempt);
  const examination = await compiler.request("examine", { path: ATTEMPT_PATH, checks });
  if (!examination || signal?.aborted) return undefined;
  const { findings, bundles } = examination;
  const runners = bundles.map((bundle) => openRunner(bundle, { signal, timeLimitMs }, connect));

  async function failureOf(index: number, check: Check): Promise<Failure | undefined> {
    const finding = findings[index]!;
    if (finding.status === "met") return undefined;
    if (finding.status === "unmet") return finding.failure;
    const result = await runners[finding.bundle]!.run(index, check as RunCheck);
    if (!result) return undefined;
    const { place, ...failure } = result;
    // A new member moves the lines.
    return { ...failure, span: place && !check.after ? lineSpan(attempt, place) : finding.span };
  }

  const goals: GoalResult[] = [];
  let first = 0;
  for (const { title, checks: own } of lesson.goals) {
    let result: GoalResult = { title, met: true };
    for (const [offset, check] of own.entries()) {
      const failure = await failureOf(first + offset, check);
      if (!failure) continue;
      const setting = check.after ? `${describeAddition(check.after)} ` : "";
      result = { title, met: false, ...failure, message: setting + failure.message };
      break;
    }
    goals.push(result);
    first += own.length;
  }
  for (const runner of runners) runner.close();
  return signal?.aborted ? undefined : { passed: goals.every(({ met }) => met), goals };
}

function describeAddition(member: NewMember): string {
  const { to, name, like, replacing = [], without, bare, value, before } = member;
  const code = (literal: unknown): string => `\`${JSON.stringify(literal)}\``;
  const start = `Suppose a colleague adds \`${to}.${name}\``;
  if (bare) return `${start} and gives it only its name.`;
  if (value !== undefined)
    return `${start} as ${code(value)}${before ? `, above \`${before}\`` : ""}.`;
  if (before) return `${start} above \`${before}\`.`;
  const changes = replacing.map(([from, next]) => `${code(next)} for ${code(from)}`);
  const changed = changes.length > 0 ? `, with ${changes.join(" and ")}` : "";
  return `${start} by copying \`${like}\`${changed}${without === undefined ? "" : `, and leaves out ${code(without)}`}.`;
}

function lineSpan(attempt: string, { fileName, line }: Place): Span {
  const text = normalizeText(attempt);
  const part = splitFiles(text)?.find(({ name }) => name === fileName) ?? { text, start: 0 };
  const lines = part.text.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, part.start);
  return { start, end: start + (lines[line - 1]?.length ?? 0) };
}
