import type { Command } from "../command.ts";
import { UsageError } from "../errors.ts";
import { listIn, PROJECT_OPTIONS, refuseTypeScriptFiles } from "../project/options.ts";

export const decisionsCommand: Command = {
  name: "decisions",
  operands: "[PATH...]",
  summary: "List the places that decide on an enum, and the copies that have drifted",
  options: [
    ...PROJECT_OPTIONS,
    {
      name: "since",
      value: "GIT_REF",
      description: "Only places that pass over a member added since; exit 1 if any",
    },
    { name: "json", description: "Print JSON instead of Markdown" },
  ],
  examples: [
    "enumsmith decisions --enum OrderStatus",
    "enumsmith decisions --since origin/main",
    "enumsmith decisions app/src/main/kotlin",
  ],
  async run({ operands, values, switches }, terminal) {
    refuseTypeScriptFiles("decisions", operands);
    const since = values.get("since");
    if (since !== undefined && !/^[^-\0][^\0]*$/.test(since))
      throw new UsageError(`--since takes a branch, a tag or a commit, not "${since}".`);
    const names = listIn(values.get("enum"));
    const { runDecisions } = await import("./run-decisions.ts");
    const request = {
      project: values.get("project"),
      paths: operands,
      names,
      since,
      json: switches.has("json"),
    };
    return runDecisions(request, terminal);
  },
};
