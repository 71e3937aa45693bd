import { CommandError, EXIT, type ExitCode } from "../errors.ts";
import { readInput, reportDiagnostic } from "../input.ts";
import { printable, type Terminal } from "../terminal.ts";
import { fileIdentity } from "./file-identity.ts";
import { compileInput } from "./imported.ts";
import { staleness, writeOutput } from "./output.ts";
import type { Job } from "./plan.ts";
import type { Target } from "./targets.ts";

export interface JobContext {
  readonly jobs: readonly Job[];
  readonly target: Target;
  readonly check: boolean;
  readonly terminal: Terminal;
}

export interface Outcome {
  readonly job: Job;
  /** The generated text, or `undefined` after an error. */
  readonly code: string | undefined;
  readonly dependencies: readonly string[];
  readonly searched?: readonly string[];
}

/** A fault in one file does not stop the others. */
export async function runJobs(context: JobContext): Promise<ExitCode> {
  const outcomes: Outcome[] = [];
  for (const job of context.jobs) outcomes.push(await compileJob(job, context));
  const sources = sourceIdentities(outcomes);
  const delivered = outcomes.map((outcome) => deliver(outcome, sources, context));
  return delivered.every(Boolean) ? EXIT.success : EXIT.problem;
}

/** Reads and compiles one input, and reports its diagnostics. */
export async function compileJob(job: Job, { target, terminal }: JobContext): Promise<Outcome> {
  const failed = { job, code: undefined, dependencies: [] };
  try {
    const source = await readInput(job.input, terminal);
    if (source === undefined) return failed;
    const { result, ...files } = await compileInput(source, job, target);
    for (const each of result.diagnostics) reportDiagnostic(each, job.input, terminal);
    return { job, code: result.code, ...files };
  } catch (error) {
    reportFailure(error, terminal);
    return failed;
  }
}

/** The files that were read, which no output may replace. */
export function sourceIdentities(outcomes: readonly Outcome[]): ReadonlySet<string> {
  const paths = outcomes.flatMap(({ job, dependencies }) => [job.input ?? [], dependencies].flat());
  return new Set([...new Set(paths)].map(fileIdentity));
}

/** Prints, checks or writes one output. Returns whether all is well. */
export function deliver(
  { job: { input, output }, code }: Outcome,
  sources: ReadonlySet<string>,
  { jobs, check, terminal }: JobContext,
): boolean {
  if (code === undefined) return false;
  if (output === undefined) {
    terminal.print(jobs.length > 1 ? `// ${printable(input ?? "")}\n${code}\n` : code);
    return true;
  }
  try {
    if (sources.has(fileIdentity(output))) {
      throw new CommandError(`Cannot write ${output}: an input reads it. Choose another --out.`);
    }
    const fault = staleness(output, code);
    if (fault === undefined) {
      terminal.report(`${output} is up to date.`);
    } else if (check) {
      throw new CommandError(`${output} ${fault}. Run again without --check to write it.`);
    } else {
      writeOutput(output, code);
      terminal.report(`Wrote ${output}`);
    }
    return true;
  } catch (error) {
    reportFailure(error, terminal);
    return false;
  }
}

function reportFailure(error: unknown, terminal: Terminal): void {
  if (!(error instanceof CommandError)) throw error;
  terminal.report(`enumsmith: ${error.message}`);
}
