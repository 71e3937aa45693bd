/** Says what the page could not see of a project. */
import { languageOfFiles } from "../../../importers/detect.ts";
import { projectKindOf } from "../../../refactorings/project-kinds.ts";
import { isRepository } from "../../../text/parts.ts";
import { counted } from "../verify/report.ts";
import { isOtherCode } from "./choose-files.ts";
import type { Origin } from "./origins.ts";

export interface UnseenNote {
  readonly title: string;
  readonly meaning: string;
  readonly items: readonly string[];
}

export function unseenNotes(
  names: readonly string[],
  missingPackages: readonly string[],
  origin: Origin | undefined,
): UnseenNote[] {
  const others = names.filter(isOtherCode);
  const extensions = new Set(others.map((name) => name.slice(name.lastIndexOf("."))));
  const { leftOut = [], skipped = [] } = origin ?? {};
  const notes: UnseenNote[] = [
    {
      title: counted(leftOut.length, "unread file"),
      meaning: "Nothing is known of them. If one uses an enum that changes, mend it by hand.",
      items: leftOut.map(({ path, reason }) => `${path}: ${reason}`),
    },
    {
      title: `${counted(others.length, "file")} (${[...extensions].sort().join(" ")})`,
      meaning: "They are neither compiled nor changed. An enum that they use keeps its values.",
      items: others,
    },
    {
      title: counted(missingPackages.length, "package"),
      meaning:
        "Their types are not read, so an enum that reaches a package keeps its values. `enumsmith migrate` reads them, and may do more.",
      items: missingPackages,
    },
    {
      title: counted(skipped.length, "build folder"),
      meaning: "They were skipped.",
      items: skipped,
    },
  ].filter(({ items }) => items.length > 0);
  const kind = projectKindOf(languageOfFiles(names));
  const isWhole = kind
    ? names.some((name) => kind.project.test(name))
    : isRepository(names.map((name) => ({ name })));
  if (origin?.isFolder && !isWhole)
    notes.push({
      title: "code outside the folder",
      meaning: `The folder has no ${kind ? "project file" : "package.json"}, so it is taken for all the code there is. Open the whole repository before you apply a patch.`,
      items: [],
    });
  return notes;
}
