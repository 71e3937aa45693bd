import { CommandError, EXIT, type ExitCode } from "../errors.ts";
import { readInput, reportDiagnostic } from "../input.ts";
import { printable, type Terminal } from "../terminal.ts";
import { fileIdentity } from "./file-identity.ts";
import { compileInputs, type Input } from "./imported.ts";
import { staleness, writeOutput } from "./output.ts";
import { programsOf, type Job } from "./plan.ts";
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
  /** Set for a file of a program that has nothing of its own to generate. */
  readonly isSpare?: boolean;
  readonly dependencies: readonly string[];
  readonly searched?: readonly string[];
}

/** A fault in one file does not stop the others. */
export async function runJobs(context: JobContext): Promise<ExitCode> {
  const outcomes: Outcome[] = [];
  for (const program of programsOf(context.jobs))
    outcomes.push(...(await compileProgram(program, context)));
  outcomes.sort((a, b) => context.jobs.indexOf(a.job) - context.jobs.indexOf(b.job));
  const sources = sourceIdentities(outcomes);
  const delivered = outcomes.map((outcome) => deliver(outcome, sources, context));
  return delivered.every(Boolean) ? EXIT.success : EXIT.problem;
}

/** Reads and compiles the inputs of one program, and reports their diagnostics. */
export async function compileProgram(
  jobs: readonly Job[],
  { target, terminal }: JobContext,
): Promise<Outcome[]> {
  const inputs = new Map<Job, Input>();
  const outcomes = new Map<Job, Outcome>();
  for (const job of jobs) {
    outcomes.set(job, { job, code: undefined, dependencies: [] });
    const source = await readInput(job.input, terminal).catch((error: unknown) =>
      reportFailure(error, terminal),
    );
    if (source !== undefined) inputs.set(job, { ...job, source });
  }
  const compilations = inputs.size > 0 ? await compileInputs([...inputs.values()], target) : [];
  const isSound = compilations.every(({ result }) =>
    result.diagnostics.every(({ severity }) => severity !== "error"),
  );
  for (const [index, job] of [...inputs.keys()].entries()) {
    const { result, ...files } = compilations[index]!;
    for (const each of result.diagnostics) reportDiagnostic(each, job.input, terminal);
    const isSpare = isSound && result.code === undefined;
    outcomes.set(job, { job, code: result.code, isSpare, ...files });
  }
  return [...outcomes.values()];
}

/** The files that were read, which no output may replace. */
export function sourceIdentities(outcomes: readonly Outcome[]): ReadonlySet<string> {
  const paths = outcomes.flatMap(({ job, dependencies }) => [job.input ?? [], dependencies].flat());
  return new Set([...new Set(paths)].map(fileIdentity));
}

/** Prints, checks or writes one output. Returns whether all is well. */
export function deliver(
  { job: { input, output }, code, isSpare = false }: Outcome,
  sources: ReadonlySet<string>,
  { jobs, check, terminal }: JobContext,
): boolean {
  if (code === undefined) return isSpare;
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

function reportFailure(error: unknown, terminal: Terminal): undefined {
  if (!(error instanceof CommandError)) throw error;
  terminal.report(`enumsmith: ${error.message}`);
}
