/** The pieces of both reports. They read as plain text too. */
import { locationOf, type Shown } from "../../decisions/data.ts";
import { excerptOf, type Decision, type Member, type Subject } from "../../decisions/model.ts";

/** Lone comparisons are only counted. */
export function isListed({ kind }: Decision): boolean {
  return kind !== "comparison";
}

/** A code span that no backtick in the text can end. */
export function code(text: string): string {
  const longest = Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length));
  const fence = "`".repeat(longest + 1);
  return longest > 0 ? `${fence} ${text} ${fence}` : `${fence}${text || '""'}${fence}`;
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

export function memberList(members: readonly Member[]): string {
  return members.map(({ name }) => code(name)).join(", ");
}

export function heading(subject: Subject, shown: Shown): string {
  return `## ${titleOf(subject, shown)}`;
}

export function titleOf(subject: Subject, shown: Shown): string {
  const { file, line } = locationOf(subject, shown);
  return `${code(subject.name)} in ${code(`${file}:${line}`)}`;
}

function placeOf(decision: Decision, shown: Shown): string {
  const { file, line } = locationOf(decision, shown);
  return code(`${file}:${line}`);
}

export function placeItem(decision: Decision, shown: Shown): string {
  return `- ${placeOf(decision, shown)} ${code(excerptOf(decision))}`;
}

/** One item for each file, with all its lines. */
export function fileItems(decisions: readonly Decision[], shown: Shown): string[] {
  const lines = new Map<string, number[]>();
  for (const decision of decisions) {
    const { file, line } = locationOf(decision, shown);
    if (!lines.get(file)?.push(line)) lines.set(file, [line]);
  }
  return [...lines].map(([file, all]) => `- ${code(`${file}:${all.join(", ")}`)}`);
}

/** Blocks of lines, with an empty line between them. */
export function blocks(...all: readonly (readonly string[])[]): string[] {
  return all
    .filter(({ length }) => length > 0)
    .flatMap((block) => ["", ...block])
    .slice(1);
}
