/** Migrates a project in a language that has an engine of its own. */
import { posix } from "node:path";
import { languageOfFile, LANGUAGES } from "../../importers/languages.ts";
import { parserFor } from "../../node/import-source.ts";
import type { ForeignProject } from "../../node/project/foreign-project.ts";
import { sourceTextOf } from "../../node/project/source-text.ts";
import { ENGINES } from "../../refactorings/index.ts";
import type { ChangedFile, EnumOutcome, Refactoring } from "../../refactorings/model.ts";
import { withLineEndsOf } from "../../text/line-ends.ts";
import { CommandError, EXIT, UsageError, type ExitCode } from "../errors.ts";
import { closingWords, deliverFiles, type NewText } from "../project/deliver.ts";
import type { Terminal } from "../terminal.ts";
import { foreignJson, foreignLines, foreignReport, foreignSummary } from "./foreign-report.ts";
import type { Request } from "./request.ts";

export async function runForeign(
  project: ForeignProject,
  request: Request,
  terminal: Terminal,
): Promise<ExitCode> {
  const { language, root, folders, sources } = project;
  const { style, include } = request;
  if (language !== "csharp" && (style ?? include))
    throw new UsageError(
      `--${style ? "style" : "include"} is not for ${LANGUAGES[language].label}, whose enums are classes already.`,
    );
  const names = request.names && [...request.names];
  const files = [...sources].map(([name, { text }]) => ({ name, text }));
  const parser = await parserFor(language);
  const refactoring = inFolders(folders, (chosen = names) =>
    ENGINES[language]!({ files, isInPlace: true, names: chosen, style, include }, parser),
  );
  const { enums, diagnostics } = refactoring;
  const isSound = diagnostics.every(({ severity }) => severity !== "error");
  const missing = names?.find((name) => enums.every((each) => each.name !== name));
  if (isSound && missing !== undefined)
    throw new CommandError(`The project has no enum called ${missing}.`);

  const texts = isSound ? refactoring.files.map((each) => newTextOf(each, project)) : [];
  const report = foreignReport(refactoring, root);
  const notes = [...report.notes, ...deliverFiles(texts, root, request, terminal)];
  if (request.json) terminal.print(foreignJson(report));
  else if (isSound) for (const line of foreignLines(report)) terminal.report(line);
  for (const note of notes) terminal.report(note);
  if (!isSound) throw new CommandError("Nothing was changed. Mend the errors, and run it again.");

  terminal.report(
    `${foreignSummary(report, language)} ${closingWords({ size: texts.length }, request)}`,
  );
  const isAskedFor = names !== undefined || style !== undefined;
  const isRefused = enums.length > 0 && enums.every(({ result }) => result === "unchanged");
  return isAskedFor && isRefused ? EXIT.problem : EXIT.success;
}

/**
 * An engine chooses enums by name, and does more to one that is named. So it first decides on all,
 * and then, if any lie outside the folders, again on those inside that would change.
 */
function inFolders(
  folders: readonly string[],
  refactor: (names?: string[]) => Refactoring,
): Refactoring {
  const isInside = ({ file }: { file: string }): boolean =>
    folders.some((folder) => file.startsWith(folder));
  const changes = ({ result }: EnumOutcome): boolean => result !== "unchanged";
  const all = refactor();
  if (all.enums.every(isInside)) return all;
  const inside = all.enums.filter(isInside);
  const own = refactor(inside.filter(changes).map(({ name }) => name));
  const namesake = own.enums.find((each) => changes(each) && !isInside(each));
  if (namesake) {
    const { name, file } = namesake;
    throw new CommandError(
      `Another enum called ${name}, in ${file}, would change too. Choose a folder that holds both, or other enums with --enum.`,
    );
  }
  const unchanged = inside.filter((each) => !changes(each));
  return { ...own, enums: [...own.enums.filter(changes), ...unchanged] };
}

/** A new file is UTF-8, with the line ends and the byte-order mark of a neighbour. */
export function newTextOf({ name, text }: ChangedFile, project: ForeignProject): NewText {
  const { language, root, sources } = project;
  const path = posix.join(root, name);
  const source = sources.get(name);
  if (source) return { path, source, text: text && withLineEndsOf(source.text, text) };
  const [, neighbour] =
    [...sources].find(
      ([other]) =>
        languageOfFile(other) === language && posix.dirname(other) === posix.dirname(name),
    ) ?? [];
  return {
    path,
    source: sourceTextOf(Buffer.from(neighbour?.mark ?? "")),
    text: withLineEndsOf(neighbour?.text ?? "", text ?? ""),
    isNew: true,
  };
}
