import { resolve } from "node:path";
import { CommandError, EXIT, type ExitCode } from "../errors.ts";
import { readInput, reportDiagnostic } from "../input.ts";
import { printable, type Terminal } from "../terminal.ts";
import {
  destinationsOf,
  refuseOneFileForSeveral,
  type Destination,
  type Made,
} from "./destinations.ts";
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

export interface Outcome extends Made {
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
  const claims = claimsOf(outcomes);
  const delivered = outcomes.map((outcome) => deliver(outcome, claims, context));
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
    outcomes.set(job, { job, code: result.code, paths: result.paths, isSpare, ...files });
  }
  return [...outcomes.values()];
}

export interface Claims {
  /** The identities of the files that were read, which no output may replace. */
  readonly sources: ReadonlySet<string>;
  /** The first job that writes to each absolute path. */
  readonly writers: ReadonlyMap<string, Job>;
}

export function claimsOf(outcomes: readonly Outcome[]): Claims {
  const paths = outcomes.flatMap(({ job, dependencies }) => [job.input ?? [], dependencies].flat());
  const written = outcomes.flatMap((outcome) =>
    destinationsOf(outcome).map(({ path }) => [resolve(path), outcome.job] as const),
  );
  return {
    sources: new Set([...new Set(paths)].map(fileIdentity)),
    writers: new Map(written.reverse()),
  };
}

/** Prints, checks or writes one output. Returns whether all is well. */
export function deliver(outcome: Outcome, claims: Claims, context: JobContext): boolean {
  const { job, code, isSpare = false } = outcome;
  const { jobs, terminal } = context;
  if (code === undefined) return isSpare;
  if (job.output === undefined) {
    terminal.print(jobs.length > 1 ? `// ${printable(job.input ?? "")}\n${code}\n` : code);
    return true;
  }
  const succeeds = (step: () => void): boolean => {
    try {
      step();
      return true;
    } catch (error) {
      reportFailure(error, terminal);
      return false;
    }
  };
  return (
    succeeds(() => refuseOneFileForSeveral(outcome)) &&
    destinationsOf(outcome)
      .map((each) => succeeds(() => deliverFile(each, job, claims, context)))
      .every(Boolean)
  );
}

function deliverFile(
  { path, text }: Destination,
  job: Job,
  { sources, writers }: Claims,
  { check, terminal }: JobContext,
): void {
  if (sources.has(fileIdentity(path))) {
    throw new CommandError(`Cannot write ${path}: an input reads it. Choose another --out.`);
  }
  const first = writers.get(resolve(path)) ?? job;
  if (first !== job)
    throw new CommandError(`${first.input} and ${job.input} would both go to ${path}.`);
  const fault = staleness(path, text);
  if (fault === undefined) {
    terminal.report(`${path} is up to date.`);
  } else if (check) {
    throw new CommandError(`${path} ${fault}. Run again without --check to write it.`);
  } else {
    writeOutput(path, text);
    terminal.report(`Wrote ${path}`);
  }
}

function reportFailure(error: unknown, terminal: Terminal): undefined {
  if (!(error instanceof CommandError)) throw error;
  terminal.report(`enumsmith: ${error.message}`);
}
