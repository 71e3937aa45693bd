import { migrate, type Selection } from "../../generator/features/migrate/migrate.ts";
import type { DiskProject } from "../../node/project/disk-project.ts";
import { CommandError, EXIT, type ExitCode } from "../errors.ts";
import { closingWords, deliver } from "../project/deliver.ts";
import { withProject } from "../project/with-project.ts";
import type { Terminal } from "../terminal.ts";
import { noteLines, reportJson, reportLines, summaryLine } from "./report-text.ts";

export interface Request extends Selection {
  readonly project: string | undefined;
  readonly write: boolean;
  readonly json: boolean;
}

export function runMigration(request: Request, terminal: Terminal): ExitCode {
  return withProject(request.project, terminal, (project) => run(project, request, terminal));
}

function run(project: DiskProject, request: Request, terminal: Terminal): ExitCode {
  const migration = migrate(project, request);
  const { enums, texts } = migration;
  const notes = noteLines(migration);
  const missing = [...(request.names ?? [])].find((name) =>
    enums.every((each) => each.name !== name),
  );
  if (missing !== undefined) throw new CommandError(`The project has no enum called ${missing}.`);

  notes.push(...deliver(texts, project, request, terminal));
  if (request.json) terminal.print(reportJson(migration));
  else for (const line of reportLines(enums)) terminal.report(line);
  for (const note of notes) terminal.report(note);

  terminal.report(`${summaryLine(enums)} ${closingWords(texts, request)}`);
  const isAskedFor = request.names !== undefined || request.style !== undefined;
  const isRefused = enums.length > 0 && enums.every(({ result }) => result === "unchanged");
  return isAskedFor && isRefused ? EXIT.problem : EXIT.success;
}
