/** What the commands that work on a whole project take alike. */
import type { Option } from "../command.ts";
import { UsageError } from "../errors.ts";

export const PROJECT_OPTION: Option = {
  name: "project",
  short: "p",
  value: "PATH",
  description: "A tsconfig, project or build file, or a folder; by default the nearest",
};

export const ENUM_OPTION: Option = {
  name: "enum",
  value: "NAME",
  description: "Only this enum; separate several with commas",
};

export const PROJECT_OPTIONS: readonly Option[] = [PROJECT_OPTION, ENUM_OPTION];

export function refuseFiles(command: string, [operand]: readonly string[]): void {
  if (operand === undefined) return;
  const hint = /\.([cm]?tsx?|vue|svelte|cs)$/.test(operand)
    ? "It works on a whole project; choose enums with --enum."
    : `Did you mean "-p ${operand}"?`;
  throw new UsageError(`${command} takes no files. ${hint}`);
}

/** A TypeScript file means nothing without its tsconfig. */
export function refuseTypeScriptFiles(command: string, operands: readonly string[]): void {
  if (operands.some((each) => /\.([cm]?[jt]sx?|vue|svelte)$/.test(each)))
    throw new UsageError(
      `${command} takes no files of TypeScript. It works on a whole project; choose enums with --enum.`,
    );
}

export function listIn(value: string | undefined): string[] | undefined {
  return value?.split(",").map((name) => name.trim());
}
