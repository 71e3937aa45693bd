import { didYouMean } from "../text/suggestion.ts";
import { parseArguments } from "./arguments.ts";
import { COMMON_OPTIONS, invocation, type Command } from "./command.ts";
import { decisionsCommand } from "./decisions/command.ts";
import { diffCommand } from "./diff/command.ts";
import { CommandError, EXIT, UsageError, type ExitCode } from "./errors.ts";
import { gatherCommand } from "./gather/command.ts";
import { generateCommand } from "./generate/command.ts";
import { helpText } from "./help.ts";
import { manifest } from "./installation.ts";
import { migrateCommand } from "./migrate/command.ts";
import { serveCommand } from "./serve/command.ts";
import type { Terminal } from "./terminal.ts";

const COMMANDS: readonly Command[] = [
  serveCommand,
  generateCommand,
  decisionsCommand,
  gatherCommand,
  migrateCommand,
  diffCommand,
];

export async function run(words: readonly string[], terminal: Terminal): Promise<ExitCode> {
  if (words[0] === "help") return run([...words.slice(1), "--help"], terminal);
  const named = COMMANDS.find(({ name }) => name !== "" && name === words[0]);
  const command = named ?? serveCommand;
  try {
    if (!named && words[0]?.startsWith("-") === false) throw unknownCommand(words[0]);
    const options = [...command.options, ...COMMON_OPTIONS];
    const args = parseArguments(named ? words.slice(1) : words, options);
    if (args.switches.has("help")) terminal.print(helpText(command, COMMANDS));
    else if (args.switches.has("version")) terminal.print(`${manifest().version}\n`);
    else return await command.run(args, terminal);
    return EXIT.success;
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof CommandError)) throw error;
    terminal.report(`enumsmith: ${error.message}`);
    if (error instanceof CommandError) return EXIT.problem;
    terminal.report(`Run "${invocation(command)} --help" for usage.`);
    return EXIT.usage;
  }
}

function unknownCommand(word: string): UsageError {
  const names = COMMANDS.map(({ name }) => name).filter(Boolean);
  const hint = /\.\w+$/.test(word)
    ? ` Did you mean "enumsmith generate ${word}"?`
    : didYouMean(word, names);
  return new UsageError(`Unknown command "${word}".${hint}`);
}
