/** Prints comparisons as the rows of a table. A ratio is always ours over the rival's. */
import type { Times } from "./measure.ts";
import { median, outcomeOf, type Ratio, ratioOf, verdictOf } from "./ratio.ts";

const COLUMNS = ["What", "Ours", "Rival", "Ratio", "Noise", "Verdict", "Target"];
const UNITS = Object.entries({ s: 1e3, ms: 1, µs: 1e-3, ns: 1e-6 });

function printRow(cells: readonly string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

export function printHeader(): void {
  console.log();
  printRow(COLUMNS);
  printRow(COLUMNS.map(() => "---"));
}

function figure(value: number, maximumSignificantDigits: number): string {
  return value.toLocaleString("en", { maximumSignificantDigits });
}

function duration(times: Times): string {
  const milliseconds = median(times);
  const [unit, size] = UNITS.find(([, size]) => milliseconds >= size) ?? UNITS.at(-1)!;
  return `${figure(milliseconds / size, milliseconds / size < 100 ? 2 : 3)} ${unit}`;
}

function factor(value: number): string {
  return value < 0.01 ? figure(value, 1) : value.toFixed(value < 10 ? 2 : 0);
}

function target(ratio: Ratio, atMost: number | undefined): string {
  return atMost === undefined ? "" : `${atMost}: ${outcomeOf(ratio, atMost)}`;
}

/** `atMost` is the target for the ratio. */
export function compareTimes(what: string, ours: Times, rival: Times, atMost?: number): void {
  const ratio = ratioOf(ours, rival);
  printRow([
    what,
    duration(ours),
    duration(rival),
    factor(ratio.value),
    `${factor(ratio.low)} to ${factor(ratio.high)}`,
    verdictOf(ratio),
    target(ratio, atMost),
  ]);
}

/** For what is counted and not timed, such as bytes. */
export function compareAmounts(
  what: string,
  ours: number,
  rival: number,
  unit: string,
  atMost?: number,
): void {
  const value = ours / rival;
  const amounts = [ours, rival].map((each) => `${Math.round(each).toLocaleString("en")} ${unit}`);
  const exact = { value, low: value, high: value };
  printRow([what, ...amounts, factor(value), "", "", target(exact, atMost)]);
}
