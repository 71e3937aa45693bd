import type { Command } from "../command.ts";
import { UsageError } from "../errors.ts";

export const decisionsCommand: Command = {
  name: "decisions",
  summary: "List the places that decide on an enum, and the copies that have drifted",
  options: [
    {
      name: "project",
      short: "p",
      value: "TSCONFIG",
      description: "A tsconfig file or its folder; by default the nearest",
    },
    { name: "enum", value: "NAME", description: "Only this enum; separate several with commas" },
    {
      name: "since",
      value: "GIT_REF",
      description: "Only places that pass over a member added since; exit 1 if any",
    },
    { name: "json", description: "Print JSON instead of Markdown" },
  ],
  examples: ["enumsmith decisions --enum OrderStatus", "enumsmith decisions --since origin/main"],
  async run({ operands, values, switches }, terminal) {
    const [operand] = operands;
    if (operand !== undefined) {
      const hint = /\.([cm]?tsx?|vue|svelte)$/.test(operand)
        ? "It works on a whole project; choose enums with --enum."
        : `Did you mean "-p ${operand}"?`;
      throw new UsageError(`decisions takes no files. ${hint}`);
    }
    const since = values.get("since");
    if (since !== undefined && !/^[^-\0][^\0]*$/.test(since))
      throw new UsageError(`--since takes a branch, a tag or a commit, not "${since}".`);
    const names = values
      .get("enum")
      ?.split(",")
      .map((name) => name.trim());
    const { runDecisions } = await import("./run-decisions.ts");
    const request = { project: values.get("project"), names, since, json: switches.has("json") };
    return runDecisions(request, terminal);
  },
};
