/** What the commands that work on a whole project take alike. */
import type { Command } from "../command.ts";
import { UsageError } from "../errors.ts";

export const PROJECT_OPTIONS: Command["options"] = [
  {
    name: "project",
    short: "p",
    value: "TSCONFIG",
    description: "A tsconfig file or its folder; by default the nearest",
  },
  { name: "enum", value: "NAME", description: "Only this enum; separate several with commas" },
];

export function refuseFiles(command: string, [operand]: readonly string[]): void {
  if (operand === undefined) return;
  const hint = /\.([cm]?tsx?|vue|svelte)$/.test(operand)
    ? "It works on a whole project; choose enums with --enum."
    : `Did you mean "-p ${operand}"?`;
  throw new UsageError(`${command} takes no files. ${hint}`);
}

export function listIn(value: string | undefined): string[] | undefined {
  return value?.split(",").map((name) => name.trim());
}
