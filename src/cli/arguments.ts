import { parseArgs } from "node:util";
import type { Arguments, Option } from "./command.ts";
import { UsageError } from "./errors.ts";
import { didYouMean } from "../text/suggestion.ts";

/** Node splits the words; the checks are ours, for messages that say how to mend the call. */
export function parseArguments(words: readonly string[], options: readonly Option[]): Arguments {
  const { tokens, positionals } = parseArgs({
    args: [...words],
    options: Object.fromEntries(
      options.map(({ name, short, value }) => [
        name,
        { type: value ? "string" : "boolean", ...(short && { short }) } as const,
      ]),
    ),
    strict: false,
    tokens: true,
  });

  const values = new Map<string, string>();
  const switches = new Set<string>();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    const option = options.find((option) => option.name === name);
    if (!option) {
      const known = options.map((option) => `--${option.name}`);
      throw new UsageError(`Unknown option "${rawName}".${didYouMean(rawName, known)}`);
    }
    if (!option.value) {
      if (value !== undefined) throw new UsageError(`${rawName} takes no value.`);
      switches.add(name);
    } else if (!value || (!inlineValue && /^-\D/.test(value))) {
      throw new UsageError(`${rawName} needs a value, as in "${rawName} ${option.value}".`);
    } else if (values.has(name)) {
      throw new UsageError(`--${name} is given more than once.`);
    } else {
      values.set(name, value);
    }
  }
  return { operands: positionals, values, switches };
}
