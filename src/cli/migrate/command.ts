import type { Command } from "../command.ts";
import { UsageError } from "../errors.ts";
import { INCLUDE_OPTION, partsIn } from "../include-option.ts";
import { ENUM_OPTION, listIn, PROJECT_OPTION, refuseFiles } from "../project/options.ts";

export const migrateCommand: Command = {
  name: "migrate",
  summary: "Refactor the enums of a whole project",
  options: [
    PROJECT_OPTION,
    ENUM_OPTION,
    { name: "style", value: "STYLE", description: "class or plain, whatever the enums' uses are" },
    INCLUDE_OPTION,
    { name: "write", description: "Change the files, instead of printing a diff" },
    { name: "json", description: "Print the decisions as JSON, and no diff" },
  ],
  examples: [
    "enumsmith migrate",
    "enumsmith migrate -p packages/shop --enum OrderStatus --write",
    "enumsmith migrate -p Shop.sln --include efcore",
  ],
  async run({ operands, values, switches }, terminal) {
    refuseFiles("migrate", operands);
    const style = values.get("style");
    if (style !== undefined && style !== "class" && style !== "plain")
      throw new UsageError(`--style takes class or plain, not "${style}".`);
    const names = listIn(values.get("enum"));
    const { runMigration } = await import("./run-migration.ts");
    const request = {
      project: values.get("project"),
      names: names && new Set(names),
      include: partsIn(values.get("include")),
      write: switches.has("write"),
      json: switches.has("json"),
    };
    return runMigration({ ...request, style }, terminal);
  },
};
