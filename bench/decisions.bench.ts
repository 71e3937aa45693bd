/** `decisions` and `gather` against the compiler, and against themselves on a tenth of the files. */
import { rmSync } from "node:fs";
import { madeUpProject, TSC } from "./made-up-project.ts";
import { buildCommand, measured, reportDecisions } from "./process.ts";
import { compareTimes } from "./report.ts";

buildCommand();
const [small, large] = [60, 600].map((files) => {
  const folder = madeUpProject(files, files / 10);
  const times = reportDecisions(
    `${files} modules, against \`tsc\``,
    folder,
    [1, 2].map(() => measured(folder, TSC, "--noEmit")),
  );
  rmSync(folder, { recursive: true });
  return times;
});
["decisions", "gather"].forEach((command, index) =>
  compareTimes(`\`${command}\`, 600 modules against 60`, large![index]!, small![index]!, 12),
);
