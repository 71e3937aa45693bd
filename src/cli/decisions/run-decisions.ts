import { chooseSubjects } from "../../decisions/choose.ts";
import { decisionData, namesOf, subjectData, type Shown } from "../../decisions/data.ts";
import { growthsOf, type Growth } from "../../decisions/since.ts";
import { EXIT, type ExitCode } from "../errors.ts";
import { withSources, type Sources } from "../project/with-project.ts";
import { printable, type Terminal } from "../terminal.ts";
import { isListed } from "./markdown.ts";
import { reportLines } from "./report.ts";
import { sinceLines } from "./since-report.ts";
import { survey, surveyAt, type Survey } from "./survey.ts";
import { surveyForeign } from "./survey-foreign.ts";

export interface Request extends Sources {
  readonly names: readonly string[] | undefined;
  readonly since: string | undefined;
  readonly json: boolean;
}

export function runDecisions(request: Request, terminal: Terminal): Promise<ExitCode> {
  const { since } = request;
  return withSources(request, terminal, {
    typescript(project) {
      const then = since === undefined ? undefined : surveyAt(project, since);
      return run(survey(project), then, request, terminal);
    },
    foreign(projects) {
      const then = since === undefined ? undefined : surveyForeign(projects, since);
      return run(surveyForeign(projects), then, request, terminal);
    },
  });
}

function run(
  now: Survey,
  then: Survey | undefined,
  request: Request,
  terminal: Terminal,
): ExitCode {
  const { names, since, json } = request;
  const { shown } = now;
  const subjects = chooseSubjects(now.subjects, names && new Set(names), now.isChosen);
  for (const note of now.notes) terminal.report(`note: ${note}`);
  const print = (lines: readonly string[]): void =>
    terminal.print(`${lines.map(printable).join("\n")}\n`);
  const printJson = (enums: readonly object[]): void =>
    terminal.print(`${JSON.stringify({ enums }, null, 2)}\n`);

  if (!then) {
    if (json) printJson(subjects.map((subject) => subjectData(subject, shown)));
    else print(subjects.length > 0 ? reportLines(subjects, shown) : [now.nothing]);
    return EXIT.success;
  }
  const growths = growthsOf(now.subjects, then.subjects).filter(({ subject }) =>
    subjects.includes(subject),
  );
  if (json) printJson(growths.map((growth) => growthData(growth, shown)));
  else print(sinceLines(growths, since!, shown));
  return growths.some(({ unaware }) => unaware.some(isListed)) ? EXIT.problem : EXIT.success;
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
