import ts from "typescript";
import {
  decisionData,
  namesOf,
  subjectData,
  type Shown,
} from "../../generator/features/decisions/data.ts";
import type { DecidedSubject } from "../../generator/features/decisions/model.ts";
import { growthsOf, type Growth } from "../../generator/features/decisions/since.ts";
import type { DiskProject } from "../../node/project/disk-project.ts";
import { didYouMean } from "../../text/suggestion.ts";
import { CommandError, EXIT, type ExitCode } from "../errors.ts";
import { withProject } from "../project/with-project.ts";
import { printable, type Terminal } from "../terminal.ts";
import { isListed } from "./markdown.ts";
import { reportLines } from "./report.ts";
import { sinceLines } from "./since-report.ts";
import { survey, surveyAt, type Survey } from "./survey.ts";

export interface Request {
  readonly project: string | undefined;
  readonly names: readonly string[] | undefined;
  readonly since: string | undefined;
  readonly json: boolean;
}

export function runDecisions(request: Request, terminal: Terminal): ExitCode {
  return withProject(request.project, terminal, (project) => run(project, request, terminal));
}

function run(project: DiskProject, { names, since, json }: Request, terminal: Terminal): ExitCode {
  const then = since === undefined ? undefined : surveyAt(project, since);
  const now = survey(project);
  const { shown } = now;
  const isChosen = (path: string): boolean => project.isChosen(path);
  const subjects = chosen(now.subjects, names, isChosen);
  for (const note of notesOf(now)) terminal.report(`note: ${note}`);
  const print = (lines: readonly string[]): void =>
    terminal.print(`${lines.map(printable).join("\n")}\n`);
  const printJson = (enums: readonly object[]): void =>
    terminal.print(`${JSON.stringify({ enums }, null, 2)}\n`);

  if (!then) {
    if (json) printJson(subjects.map((subject) => subjectData(subject, shown)));
    else print(reportLines(subjects, shown));
    return EXIT.success;
  }
  const growths = growthsOf(now.subjects, then.subjects).filter(({ subject }) =>
    subjects.includes(subject),
  );
  if (json) printJson(growths.map((growth) => growthData(growth, shown)));
  else print(sinceLines(growths, since!, shown));
  return growths.some(({ unaware }) => unaware.some(isListed)) ? EXIT.problem : EXIT.success;
}

/** Without names: those that the chosen tsconfig declares or decides on. */
function chosen(
  all: readonly DecidedSubject[],
  names: readonly string[] | undefined,
  isChosen: (path: string) => boolean,
): DecidedSubject[] {
  const known = all.map(({ name }) => name);
  const missing = names?.find((name) => !known.includes(name));
  if (missing !== undefined)
    throw new CommandError(
      `The project has no enum called ${missing}.${didYouMean(missing, known)}`,
    );
  return all.filter(({ name, declaration, decisions }) =>
    names
      ? names.includes(name)
      : [declaration, ...decisions.map(({ node }) => node)].some((node) =>
          isChosen(node.getSourceFile().fileName),
        ),
  );
}

function notesOf({ faults, hasComponents, shown }: Survey): string[] {
  const broken = faults.map(({ file, start, messageText }) => {
    const line = file.getLineAndCharacterOfPosition(start).line + 1;
    const fault = ts.flattenDiagnosticMessageText(messageText, " ");
    return `${shown(file.fileName)}:${line}: ${fault} Decisions in this file may be missing.`;
  });
  return hasComponents
    ? [...broken, "the scripts of components were read, but not their templates."]
    : broken;
}

function growthData({ subject, added, unaware }: Growth, shown: Shown): object {
  const whole = subjectData(subject, shown);
  const decisions = unaware.filter(isListed).map((decision) => decisionData(decision, shown));
  return {
    ...whole,
    added: namesOf(added),
    decisions,
    comparisons: unaware.length - decisions.length,
    repeats: whole.repeats.filter((repeat) =>
      decisions.some(({ members }) => `${members}` === `${repeat.members}`),
    ),
    nearMisses: whole.nearMisses.filter((miss) =>
      decisions.some(({ file, line }) => file === miss.file && line === miss.line),
    ),
  };
}
