/** Migrates a project in place, as the command does on disk, and reports it as one text. */
import ts from "typescript";
import { sharingHost } from "../../generator/1-load/draft-program.ts";
import type { JoinedFiles } from "../../generator/1-load/joined-files.ts";
import {
  projectOfFiles,
  type Project,
  type Texts,
  type UnseenFile,
} from "../../generator/1-load/project.ts";
import { specifiersIn } from "../../generator/1-load/specifiers.ts";
import { unseenAmong } from "../../generator/1-load/unseen-files.ts";
import { rewrittenFile } from "../../generator/features/generate/generate.ts";
import { inWholeText, joinedOutput } from "../../generator/features/generate/joined-output.ts";
import { read } from "../../generator/pipeline/read.ts";
import { check, refactor } from "../../generator/pipeline/refactor.ts";
import { isTypeScript } from "../../text/parts.ts";
import type { PageResult } from "../protocol.ts";
import type { OpenProject } from "./project-files.ts";

export function migrateRepository(open: OpenProject, progress: Project["progress"]): PageResult {
  const project = { ...projectOf(open), ...oldBuildOf(open), progress };
  const reading = read(project, { isInPlace: true });
  check(reading);
  const { analysis, written } = refactor(reading);
  const outputs = new Map(
    written.map((each) => [each.file.fileName, rewrittenFile(each, reading, analysis)]),
  );
  const joined: JoinedFiles = {
    project,
    parts: open.parts,
    textWith: (texts) => textWith(open, texts),
  };
  const whole = ts.createSourceMapSource(open.path, open.text);
  const diagnostics = reading.findings.all
    // Its advice is to install the packages, which would not help here.
    .filter(({ code, file }) => code !== "missing-types" && open.parts.has(file))
    .map((each) => inWholeText(each, joined, whole))
    .sort((a, b) => a.start - b.start);
  const repository = { missingPackages: missingPackages(open) };
  return { ...joinedOutput(outputs, joined), diagnostics, repository };
}

export function projectOf(open: OpenProject): Project {
  const { program, parts, layout } = open;
  return {
    ...projectOfFiles(program, [...parts.keys()].filter(isTypeScript)),
    dialectOf: (path) => layout.dialectOf(path),
    packageOf: (path) => layout.packageOf(path),
    entryPoints: layout.entryPoints(),
    unseenFiles: () => unseenFilesOf(open),
    shown: (path) => parts.get(path)?.name ?? path,
  };
}

/** The result has to compile for the project's own target, which the editor's program ignores. */
function oldBuildOf({ program, parts, layout }: OpenProject): Pick<Project, "builds"> | undefined {
  const target = layout.oldTarget();
  if (!target) return undefined;
  const old = ts.createProgram(
    program.getRootFileNames(),
    { ...program.getCompilerOptions(), ...target },
    {
      ...sharingHost(program),
      resolveModuleNameLiterals: (literals, importer) =>
        literals.map(({ text }) => layout.resolve(text, importer)),
    },
  );
  return { builds: projectOfFiles(old, [...parts.keys()].filter(isTypeScript)).builds };
}

function unseenFilesOf({ parts, layout }: OpenProject): UnseenFile[] {
  const texts = [...parts].map(([path, { text }]): [string, string] => [path, text]);
  const seen = new Set([...parts.keys()].filter(isTypeScript));
  return unseenAmong(texts, seen, (specifier, importer) => layout.pathOf(specifier, importer));
}

function missingPackages({ parts, layout, program }: OpenProject): string[] {
  const names = [...parts.keys()].filter(isTypeScript).flatMap((path) =>
    specifiersIn(program.getSourceFile(path)!).flatMap(({ text }) => {
      const isAsset = /\.(s?css|less|svg|png|jpe?g|gif|webp|json|vue|svelte)(\?.*)?$/.test(text);
      if (isAsset || layout.pathOf(text, path)) return [];
      return /^(@[\w.-]+\/)?\w[\w.:-]*/.exec(text)?.[0] ?? [];
    }),
  );
  return [...new Set(names)].sort();
}

function textWith(
  { text: whole, parts }: OpenProject,
  texts: Texts,
): ReturnType<JoinedFiles["textWith"]> {
  const starts = new Map<string, number>();
  let [text, copied] = ["", 0];
  for (const [path, part] of parts) {
    text += whole.slice(copied, part.start);
    starts.set(path, text.length);
    text += texts.get(path) ?? part.text;
    copied = part.end;
  }
  return { text: text + whole.slice(copied), starts };
}
