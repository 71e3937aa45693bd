import { RELIANCES, type Reliance } from "../../generator/features/compare/finding.ts";
import { didYouMean } from "../../text/suggestion.ts";
import type { Command } from "../command.ts";
import { UsageError } from "../errors.ts";
import { STANDARD_STREAM } from "../generate/plan.ts";

export const diffCommand: Command = {
  name: "diff",
  operands: "OLD NEW",
  summary: "Say what a change does to stored values and callers",
  options: [
    {
      name: "fail-on",
      value: "LIST",
      description: `Exit 1 only if one of these breaks: ${RELIANCES.join(", ")}`,
    },
    { name: "pin", description: "Edit NEW so that members keep their old values" },
    { name: "json", description: "Print the findings as JSON" },
  ],
  examples: [
    "enumsmith diff status.old.ts status.ts",
    "git show main:src/status.ts | enumsmith diff - src/status.ts --fail-on value,json",
    "git show HEAD:src/status.ts | enumsmith diff - src/status.ts --pin",
  ],

  async run({ operands, values, switches }, terminal) {
    if (operands.length !== 2)
      throw new UsageError('Name two files, the old one first. "-" stands for standard input.');
    const [old, now] = operands.map((path) => (path === STANDARD_STREAM ? undefined : path));
    const pin = switches.has("pin");
    if (old === undefined && now === undefined)
      throw new UsageError("Only one of the two versions can come from standard input.");
    if (pin && now === undefined) throw new UsageError("--pin edits NEW, which must be a file.");
    const failOn = values.get("fail-on")?.split(",").map(relianceOf) ?? RELIANCES;

    const { runDiff } = await import("./run-diff.ts");
    return runDiff({ paths: { old, new: now }, failOn, pin, json: switches.has("json") }, terminal);
  },
};

function relianceOf(text: string): Reliance {
  const word = text.trim();
  const found = RELIANCES.find((each) => each === word);
  if (found) return found;
  const hint = didYouMean(word, [...RELIANCES]);
  throw new UsageError(`--fail-on takes any of ${RELIANCES.join(", ")}, not "${word}".${hint}`);
}
