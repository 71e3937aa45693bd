/** The decisions in C#, Java and Kotlin on disk, now or at an earlier commit. */
import { posix } from "node:path";
import { gapNote } from "../../decisions/data.ts";
import { languageOfFile } from "../../importers/languages.ts";
import { shownPath } from "../../node/project/error.ts";
import { readRevision } from "../../node/project/revision.ts";
import { decisionsInFiles } from "../../refactorings/decisions/index.ts";
import type { NamedText } from "../../text/joined-text.ts";
import type { OpenProject } from "../project/open-foreign.ts";
import type { Survey } from "./survey.ts";

export function surveyForeign(projects: readonly OpenProject[], ref?: string): Survey {
  const found = projects.map((project) => {
    const files = ref === undefined ? project.files : filesAt(project, ref);
    return decisionsInFiles({ ...project, files });
  });
  const { root } = projects[0]!;
  const shown = (name: string): string => shownPath(posix.join(root, name));
  return {
    subjects: found.flatMap(({ subjects }) => subjects),
    shown,
    isChosen: (name) => projects.some((project) => project.isChosen(name)),
    notes: found.flatMap(({ gaps }) => gaps).map((each) => gapNote(each, shown)),
    nothing: "These files declare no enum.",
  };
}

function filesAt({ root, language, files, isLoose }: OpenProject, ref: string): NamedText[] {
  const then = readRevision(root, ref, (path) => languageOfFile(path) === language);
  const texts = new Map(
    files
      .filter(({ name }) => then.files.has(posix.join(root, name)))
      .map(({ name, text }) => [name, text]),
  );
  for (const [path, text] of then.texts) {
    const name = posix.relative(root, path);
    if (!isLoose || texts.has(name)) texts.set(name, text);
  }
  return [...texts].map(([name, text]) => ({ name, text }));
}
