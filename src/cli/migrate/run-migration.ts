import { migrate, type Selection } from "../../generator/features/migrate/migrate.ts";
import { openProject } from "../../node/project/disk-project.ts";
import { ProjectError, shownPath } from "../../node/project/error.ts";
import { CommandError, EXIT, type ExitCode } from "../errors.ts";
import type { Terminal } from "../terminal.ts";
import { baseOf, patchOf } from "./patch.ts";
import { noteLine, noteLines, reportJson, reportLines, summaryLine } from "./report-text.ts";
import { writeFiles } from "./write-files.ts";

export interface Request extends Selection {
  readonly project: string | undefined;
  readonly write: boolean;
  readonly json: boolean;
}

/** A shorter run ends before anyone wonders. */
const QUIET_MILLISECONDS = 1500;
const NOT_UTF8 =
  "this file is not UTF-8, so `git apply` will refuse its diff. --write keeps its encoding";

export function runMigration(request: Request, terminal: Terminal): ExitCode {
  try {
    return run(request, terminal);
  } catch (error) {
    throw error instanceof ProjectError ? new CommandError(error.message) : error;
  }
}

function run(request: Request, terminal: Terminal): ExitCode {
  const start = Date.now();
  const project = openProject(request.project, (step) => {
    const elapsed = Date.now() - start;
    if (elapsed > QUIET_MILLISECONDS) terminal.report(`[${Math.round(elapsed / 1000)} s] ${step}`);
  });
  const migration = migrate(project, request);
  const { enums, texts } = migration;
  const notes = noteLines(migration);
  const missing = [...(request.names ?? [])].find((name) =>
    enums.every((each) => each.name !== name),
  );
  if (missing !== undefined) throw new CommandError(`The project has no enum called ${missing}.`);

  const changes = [...texts]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([path, text]) => ({ path, text, source: project.sourceOf(path) }));
  if (request.write) {
    writeFiles(
      changes.map(({ path, text, source }) => ({
        path,
        before: source.encode(source.text),
        after: source.encode(text),
      })),
    );
  } else if (!request.json) {
    const base = baseOf([...texts.keys()], project.root);
    for (const { path, text, source } of changes) {
      terminal.print(patchOf(path, base, source, text));
      if (!source.isUtf8) notes.push(noteLine({ file: path, line: 1 }, NOT_UTF8));
    }
    if (shownPath(base))
      notes.push(`note: the diff reaches outside this folder, so apply it in ${shownPath(base)}`);
  }
  if (request.json) terminal.print(reportJson(migration));
  else for (const line of reportLines(enums)) terminal.report(line);
  for (const note of notes) terminal.report(note);

  const files = `${changes.length} ${changes.length === 1 ? "file" : "files"}`;
  const outcome =
    changes.length === 0
      ? "Nothing to change."
      : request.write
        ? `Wrote ${files}.`
        : `Run again with --write to change ${files}.`;
  terminal.report(`${summaryLine(enums)} ${outcome}`);
  const isAskedFor = request.names !== undefined || request.style !== undefined;
  const isRefused = enums.length > 0 && enums.every(({ result }) => result === "unchanged");
  return isAskedFor && isRefused ? EXIT.problem : EXIT.success;
}
