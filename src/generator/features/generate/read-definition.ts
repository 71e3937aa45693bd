import type { Project } from "../../1-load/project.ts";
import type { SourceEnum } from "../../2-read/enums.ts";
import { FILE_START, findingAt } from "../../base/diagnostics/reporter.ts";
import { read, type Reading, type Request } from "../../pipeline/read.ts";

/** Without `readTagged`, only enums count. */
export function readDefinition(
  project: Project,
  request: Omit<Request, "isInPlace"> = {},
): Reading {
  const reading = read(project, { ...request, isInPlace: false });
  const count = allEnumsOf(reading).length + [...reading.tagged.values()].flat().length;
  const [file] = reading.definition.ownFiles;
  if (file && count === 0 && !reading.findings.hasErrors)
    reading.findings.add(findingAt("no-enum", { file, ...FILE_START }, {}));
  return reading;
}

/** The definition's enums and those inside `declare` blocks, as they follow each other. */
export function allEnumsOf({ definition, ambient }: Reading): SourceEnum[] {
  return [...definition.enums, ...ambient].sort(
    (a, b) => a.declarations[0].pos - b.declarations[0].pos,
  );
}
