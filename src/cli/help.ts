import { COMMON_OPTIONS, invocation, type Command, type Option } from "./command.ts";
import { manifest } from "./installation.ts";

/** Help for one command. That of the nameless command also introduces the others. */
export function helpText(command: Command, commands: readonly Command[]): string {
  const options = [...command.options, ...COMMON_OPTIONS];
  const details = [
    section("Options", columns(options.map((option) => [spelling(option), option.description]))),
    section("Examples", command.examples),
  ];
  const parts = command.name
    ? [`${command.summary}.`, section("Usage", [usage(command)]), ...details]
    : [
        manifest().description,
        section("Usage", columns(commands.map((each) => [usage(each), each.summary]))),
        ...details,
        'Run "enumsmith COMMAND --help" for the options of a command.',
      ];
  return `${parts.join("\n\n")}\n`;
}

function usage(command: Command): string {
  return [invocation(command), command.operands, "[options]"].filter(Boolean).join(" ");
}

function spelling({ name, short, value }: Option): string {
  return `${short ? `-${short},` : "   "} --${name} ${value ?? ""}`.trimEnd();
}

function section(title: string, lines: readonly string[]): string {
  return [`${title}:`, ...lines].join("\n  ");
}

function columns(rows: readonly (readonly [string, string])[]): string[] {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `${left.padEnd(width)}  ${right}`);
}
