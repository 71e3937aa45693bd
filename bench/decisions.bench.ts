/** `decisions` and `gather` against the compiler, and against themselves on a tenth of the files. */
import { rmSync } from "node:fs";
import { madeUpProject, TSC } from "./made-up-project.ts";
import { report } from "./measure.ts";
import { buildCommand, measured, reportDecisions } from "./process.ts";

buildCommand();
const [small, large] = [60, 600].map((files) => {
  const folder = madeUpProject(files, files / 10);
  const times = reportDecisions(
    `${files} modules, against tsc --noEmit`,
    folder,
    measured(folder, TSC, "--noEmit"),
  );
  rmSync(folder, { recursive: true });
  return times;
});
["decisions", "gather"].forEach((command, index) =>
  report(`${command}: ten times the files`, large![index]! / small![index]!, { atMost: 12 }),
);
