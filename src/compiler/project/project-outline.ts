import { namesIn } from "../../generator/features/verify/open-module.ts";
import { openProject } from "../../generator/features/verify/open-project.ts";
import type { Home } from "../../generator/features/verify/paths.ts";
import type { ProbePlan } from "../../generator/features/verify/probe.ts";
import type { Diagnostic } from "../../generator/base/model/result.ts";
import { moved } from "../../text/spans.ts";
import type { Outline } from "../outline.ts";
import { declaredIn, escapesIn } from "../requests/outline.ts";
import { isModule, type OpenProject } from "./project-files.ts";

/** For an exercise of several files. A name of the plan is looked for in each of them. */
export function projectOutline(
  open: OpenProject,
  plan: ProbePlan,
  problems: readonly Diagnostic[],
): Outline {
  const files = [...open.parts]
    .filter(([path]) => isModule(path))
    .map(([path, part]) => {
      const { file } = open.open(path);
      return {
        path,
        part,
        file,
        declared: file.statements.flatMap((each) => declaredIn(each, "")),
      };
    });
  const keys = namesIn(plan);
  const homes = new Map<string, Home>();
  const declared = files.flatMap(({ path: file, part, declared }) =>
    declared.map(({ path, kind, span }) => {
      const name = path.split(".")[0]!;
      const prefix = keys.has(`${part.name}:${name}`) ? `${part.name}:` : "";
      if (keys.has(prefix + name) && !homes.has(prefix + name))
        homes.set(prefix + name, { file, name });
      return { path: prefix + path, kind, span: moved(span, part.start) };
    }),
  );
  return {
    declared,
    errors: problems.filter(({ severity }) => severity === "error"),
    hasSyntaxError: files.some(({ file }) => open.program.getSyntacticDiagnostics(file).length > 0),
    escapes: files.flatMap(({ file, part }) =>
      escapesIn(file).map((span) => moved(span, part.start)),
    ),
    observable: openProject(new Map(Array.from(open.parts, ([path, { text }]) => [path, text])), {
      homes,
      entries: files.map(({ path }) => path),
      isForgiving: false,
      resolve: (specifier, importer) => open.layout.pathOf(specifier, importer),
    }),
  };
}
