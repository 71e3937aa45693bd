/** A machine in words, for those who do not see its picture. */
import { inWords } from "../../../text/in-words.ts";
import type { Mark, MarkedMachine, MarkedState } from "./marks.ts";

const HEADINGS: readonly (readonly [Mark, string])[] = [
  ["unreachable", "Unreachable:"],
  ["dead end", "Dead ends:"],
  ["computed", "Computed at run time, so not all drawn:"],
];

export function summaryOf({ states }: MarkedMachine): string {
  const findings = HEADINGS.flatMap(([mark, heading]) => {
    const names = states.filter(({ marks }) => marks.includes(mark)).map(({ name }) => name);
    return names.length > 0 ? `${heading} ${inWords(names)}.` : [];
  });
  return [`Starts at ${states[0]!.name}.`, ...findings].join(" ");
}

export function sentenceOf(
  { name, marks, transitions }: MarkedState,
  { states }: MarkedMachine,
): string {
  const ways = transitions.map(({ to, events }) =>
    [states[to]!.name, ...(events.length > 0 ? [events.join(" or ")] : [])].join(" on "),
  );
  const subject = marks.length > 0 ? `${name} (${marks.join(", ")})` : name;
  return ways.length > 0 ? `${subject} leads to ${ways.join("; ")}.` : `${subject}.`;
}
