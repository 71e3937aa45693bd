import type { Command } from "../command.ts";
import { UsageError } from "../errors.ts";

export const migrateCommand: Command = {
  name: "migrate",
  summary: "Refactor the enums of a whole project",
  options: [
    {
      name: "project",
      short: "p",
      value: "TSCONFIG",
      description: "A tsconfig file or its folder; by default the nearest",
    },
    { name: "enum", value: "NAME", description: "Only this enum; separate several with commas" },
    { name: "style", value: "STYLE", description: "class or plain, whatever the enums' uses are" },
    { name: "write", description: "Change the files, instead of printing a diff" },
    { name: "json", description: "Print the decisions as JSON, and no diff" },
  ],
  examples: ["enumsmith migrate", "enumsmith migrate -p packages/shop --enum OrderStatus --write"],
  async run({ operands, values, switches }, terminal) {
    const [operand] = operands;
    if (operand !== undefined) {
      const hint = /\.[cm]?tsx?$/.test(operand)
        ? "It works on a whole project; choose enums with --enum."
        : `Did you mean "-p ${operand}"?`;
      throw new UsageError(`migrate takes no files. ${hint}`);
    }
    const style = values.get("style");
    if (style !== undefined && style !== "class" && style !== "plain")
      throw new UsageError(`--style takes class or plain, not "${style}".`);
    const names = values
      .get("enum")
      ?.split(",")
      .map((name) => name.trim());
    const { runMigration } = await import("./run-migration.ts");
    const request = {
      project: values.get("project"),
      names: names && new Set(names),
      write: switches.has("write"),
      json: switches.has("json"),
    };
    return runMigration({ ...request, style }, terminal);
  },
};
