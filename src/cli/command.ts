import type { ExitCode } from "./errors.ts";
import type { Terminal } from "./terminal.ts";

export interface Option {
  readonly name: string;
  readonly short?: string;
  /** What help calls the option's value. An option without one is a switch. */
  readonly value?: string;
  readonly description: string;
}

export interface Arguments {
  readonly operands: readonly string[];
  readonly values: ReadonlyMap<string, string>;
  readonly switches: ReadonlySet<string>;
}

export interface Command {
  /** The word after `enumsmith`; empty for the command that runs without one. */
  readonly name: string;
  readonly operands?: string;
  readonly summary: string;
  readonly options: readonly Option[];
  readonly examples: readonly string[];
  /** Loads the compiler with `import()` if it needs it, so that help and usage errors are quick. */
  run(args: Arguments, terminal: Terminal): Promise<ExitCode>;
}

export const COMMON_OPTIONS: readonly Option[] = [
  { name: "help", short: "h", description: "Show this help" },
  { name: "version", short: "v", description: "Show the version" },
];

export function invocation(command: Command): string {
  return `enumsmith ${command.name}`.trimEnd();
}
