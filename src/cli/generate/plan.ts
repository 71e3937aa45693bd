import { basename, dirname, extname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { languageOfFile } from "../../importers/languages.ts";
import { projectKindOf } from "../../refactorings/project-kinds.ts";
import { UsageError } from "../errors.ts";
import { fileIdentity, statOf } from "./file-identity.ts";
import type { Target } from "./targets.ts";

export const STANDARD_STREAM = "-";

/** One input and where its output goes. `undefined` is the standard stream. */
export interface Job {
  readonly input: string | undefined;
  readonly output: string | undefined;
  /** The folder given as `--out`, if it is one. */
  readonly folder?: string | undefined;
}

/** Pairs inputs with outputs, and refuses a call that would lose a file before any is written. */
export function planJobs(files: readonly string[], out: string | undefined, target: Target): Job[] {
  if (files.includes(STANDARD_STREAM)) return [standardInputJob(files, out)];
  const inputs = [...new Map(files.map((file) => [resolve(file), file])).values()];
  if (out === undefined) return inputs.map((input) => ({ input, output: undefined }));

  const intoFolder = namesFolder(out);
  if (!intoFolder && inputs.length > 1) {
    throw new UsageError(`Several inputs need a folder as --out, but "${out}" names a file.`);
  }
  const root = inputs.map((input) => dirname(resolve(input))).reduce(commonFolder);
  const jobs = inputs.map((input) => ({
    input,
    output: intoFolder
      ? join(out, relative(root, dirname(input)), target.outputName(basename(input)))
      : out,
    folder: intoFolder ? out : undefined,
  }));
  refuseClashes(jobs);
  return jobs;
}

/** The jobs that are compiled together: all of a language with an engine, and each other alone. */
export function programsOf(jobs: readonly Job[]): (readonly Job[])[] {
  const programs = new Map<unknown, Job[]>();
  for (const job of jobs) {
    const key = projectKindOf(languageOfFile(job.input ?? "")) ?? job;
    if (!programs.has(key)) programs.set(key, []);
    programs.get(key)!.push(job);
  }
  return [...programs.values()];
}

function standardInputJob(files: readonly string[], out: string | undefined): Job {
  if (files.length > 1) throw new UsageError('"-" (standard input) must be the only input.');
  if (out === undefined) return { input: undefined, output: undefined };
  if (namesFolder(out)) {
    throw new UsageError("Standard input has no name, so --out must name a file, such as out.ts.");
  }
  if (statOf(out)?.isFile() && fileIdentity(out) === fileIdentity("/dev/stdin")) {
    throw new UsageError(`The output ${out} would replace the input. Choose another --out.`);
  }
  return { input: undefined, output: out };
}

/** The number of inputs plays no part, so a pattern that matches one file acts like any other. */
function namesFolder(path: string): boolean {
  if (path.endsWith("/") || path.endsWith(sep)) return true;
  return statOf(path)?.isDirectory() ?? extname(path) === "";
}

function commonFolder(folder: string, other: string): string {
  const way = relative(folder, other);
  if (isAbsolute(way)) throw new UsageError("The inputs for one --out must be on one drive.");
  return way.split(sep)[0] === ".." ? commonFolder(dirname(folder), other) : folder;
}

function refuseClashes(jobs: readonly { input: string; output: string }[]): void {
  const inputs = new Map(jobs.map(({ input }) => [fileIdentity(input), input]));
  const writers = new Map<string, string>();
  for (const { input, output } of jobs) {
    const identity = fileIdentity(output);
    if (inputs.has(identity)) {
      throw new UsageError(
        `The output ${output} would replace the input ${inputs.get(identity)}. Choose another --out.`,
      );
    }
    if (writers.has(identity)) {
      throw new UsageError(`${writers.get(identity)} and ${input} would both go to ${output}.`);
    }
    writers.set(identity, input);
  }
}
