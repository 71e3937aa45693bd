import { deriveProjectProbes } from "../../generator/features/verify/derive-probes.ts";
import { openProject } from "../../generator/features/verify/open-project.ts";
import { splitFiles } from "../../text/joined-text.ts";
import { partAt } from "../../text/parts.ts";
import type { PageResult, ProbeKit } from "../protocol.ts";
import { partPath } from "../workspace-paths.ts";
import { isModule, type OpenProject } from "./project-files.ts";
import { projectOf } from "./repository.ts";

/** Of a repository, only the files that change or declare an enum are probed. */
export function projectProbes(
  open: OpenProject,
  { code, enums, repository }: PageResult,
): ProbeKit {
  if (code === undefined) throw new Error("Fix the definition first. Problems says what is wrong.");
  const raw = new Map(Array.from(open.parts, ([path, { text }]) => [path, text]));
  const generated = new Map(
    splitFiles(code)!.map(({ name, text }) => [partPath(open.path, name), text]),
  );
  const declaring = new Set(enums.map(({ span }) => partAt(open.text, span.start)?.start));
  const probed = [...open.parts]
    .filter(
      ([path, { start }]) =>
        !repository || declaring.has(start) || raw.get(path) !== generated.get(path),
    )
    .map(([path]) => path)
    .filter(isModule);
  const { plan, homes } = deriveProjectProbes(projectOf(open), {
    isInPlace: repository !== undefined,
    summaries: enums,
    probed,
    startOf: (path) => open.parts.get(path)!.start,
  });
  const shared = {
    homes,
    entries: probed,
    isForgiving: repository !== undefined,
    resolve: (specifier: string, importer: string) => open.layout.pathOf(specifier, importer),
  };
  return { plan, raw: openProject(raw, shared), generated: openProject(generated, shared) };
}
