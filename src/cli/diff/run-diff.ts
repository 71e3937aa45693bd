import { applyEdits } from "../../generator/base/syntax/apply-edits.ts";
import { compareFile, type FileComparison } from "../../generator/features/compare/compare-file.ts";
import type { Reliance } from "../../generator/features/compare/finding.ts";
import { readContracts } from "../../generator/features/compare/read-contracts.ts";
import {
  createDefinitionProgram,
  recoverFromOverflow,
  type DefinitionProgram,
} from "../../node/program.ts";
import { CommandError, EXIT, type ExitCode } from "../errors.ts";
import { nameOf, readInput, reportDiagnostic } from "../input.ts";
import type { Terminal } from "../terminal.ts";
import { jsonReport, textReport, type Paths } from "./report.ts";
import { rewriteFile } from "./rewrite-file.ts";

export interface DiffOptions {
  readonly paths: Paths;
  readonly failOn: readonly Reliance[];
  readonly pin: boolean;
  readonly json: boolean;
}

export async function runDiff(options: DiffOptions, terminal: Terminal): Promise<ExitCode> {
  const { paths, failOn } = options;
  const oldText = await readInput(paths.old, terminal);
  const newText = await readInput(paths.new, terminal);
  if (oldText === undefined || newText === undefined) return EXIT.problem;

  const earlier = programOf(oldText, paths.old);
  const old = readContracts(earlier.program, earlier.file);
  const compareWith = (text: string): FileComparison => {
    const { program, file } = programOf(text, paths.new);
    return compareFile(old, program, file);
  };
  let comparison = compareWith(newText);
  const { errors } = comparison;
  for (const side of ["old", "new"] as const)
    for (const error of errors[side]) reportDiagnostic(error, paths[side], terminal);
  if (errors.old.length + errors.new.length > 0) return EXIT.problem;

  if (options.pin && comparison.pin && paths.new !== undefined) {
    const pinned = applyEdits(newText, comparison.pin.edits);
    rewriteFile(paths.new, newText, pinned);
    terminal.report(`Pinned the stored values in ${paths.new}`);
    comparison = compareWith(pinned);
  } else if (options.pin) {
    terminal.report(`Left ${nameOf(paths.new)} as it is: it has no values that can be pinned.`);
  }
  terminal.print((options.json ? jsonReport : textReport)(comparison, paths));
  const fails = comparison.findings.some(({ breaks }) => breaks.some((b) => failOn.includes(b)));
  return fails ? EXIT.problem : EXIT.success;
}

function programOf(text: string, path: string | undefined): DefinitionProgram {
  try {
    return createDefinitionProgram(text, path);
  } catch (error) {
    recoverFromOverflow(error);
    throw new CommandError(`Cannot read ${nameOf(path)}: its code is nested too deeply.`);
  }
}
