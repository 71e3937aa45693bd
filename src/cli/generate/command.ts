import type { Command } from "../command.ts";
import { UsageError } from "../errors.ts";
import { INCLUDE_OPTION, partsIn } from "../include-option.ts";
import { planJobs, STANDARD_STREAM } from "./plan.ts";
import { DEFAULT_TARGET, findTarget, TARGET_NAMES } from "./targets.ts";

export const generateCommand: Command = {
  name: "generate",
  operands: "FILE...",
  summary: "Turn the enums in each file into enum classes",
  options: [
    {
      name: "out",
      short: "o",
      value: "PATH",
      description: "Write to this file or folder instead of printing",
    },
    { name: "target", short: "t", value: "T", description: `What to generate: ${TARGET_NAMES}` },
    { name: "lean", description: "Write only the parts of a class that the file uses" },
    INCLUDE_OPTION,
    { name: "check", description: "Write nothing; exit 1 if the output at --out is out of date" },
    { name: "watch", short: "w", description: "Generate again whenever a file changes" },
  ],
  examples: [
    "enumsmith generate status.ts",
    "enumsmith generate enums/*.ts --out src/generated --watch",
    "enumsmith generate enums/*.ts --out src/generated --check",
    "enumsmith generate Status.cs Order.cs --target csharp --include efcore",
    "enumsmith generate Status.cs --target definition",
    "cat status.ts | enumsmith generate -",
  ],

  async run({ operands: files, values, switches }, terminal) {
    const out = values.get("out") === STANDARD_STREAM ? undefined : values.get("out");
    const check = switches.has("check");
    const watch = switches.has("watch");
    const target = findTarget(values.get("target") ?? DEFAULT_TARGET, {
      lean: switches.has("lean"),
      include: partsIn(values.get("include")),
    });
    if (files.length === 0) throw new UsageError('Name a file to read, or "-" for standard input.');
    if (check && watch) throw new UsageError("--check and --watch cannot be used together.");
    if (check && out === undefined) {
      throw new UsageError("--check needs --out, to know which output to compare.");
    }
    if (watch && files.includes(STANDARD_STREAM)) {
      throw new UsageError("--watch needs files: standard input cannot be watched.");
    }
    const jobs = planJobs(files, out, target);

    const { runJobs } = await import("./jobs.ts");
    const context = { jobs, target, check, terminal };
    if (!watch) return runJobs(context);
    const { watchJobs } = await import("./watch.ts");
    return watchJobs(context);
  },
};
