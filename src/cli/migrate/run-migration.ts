import { migrate } from "../../generator/features/migrate/migrate.ts";
import type { DiskProject } from "../../node/project/disk-project.ts";
import { openForeignProject } from "../../node/project/foreign-project.ts";
import { CommandError, EXIT, type ExitCode, UsageError } from "../errors.ts";
import { closingWords, deliver } from "../project/deliver.ts";
import { withProject, withProjectErrors } from "../project/with-project.ts";
import type { Terminal } from "../terminal.ts";
import { noteLines, reportJson, reportLines, summaryLine } from "./report-text.ts";
import type { Request } from "./request.ts";

export async function runMigration(request: Request, terminal: Terminal): Promise<ExitCode> {
  const foreign = withProjectErrors(() => openForeignProject(request.project));
  if (foreign) return (await import("./run-foreign.ts")).runForeign(foreign, request, terminal);
  if (request.include)
    throw new UsageError(
      "--include is for C# projects. In TypeScript, write @include on the enum.",
    );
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
