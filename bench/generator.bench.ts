/** How the generator's time grows with the number of members. */
import { generate } from "../src/node/index.ts";
import { timesOf } from "./measure.ts";
import { compareTimes } from "./report.ts";

function definition(count: number, withSwitch: boolean): string {
  const names = Array.from({ length: count }, (_, index) => `Member${index}`);
  const each = (line: (name: string) => string): string => names.map(line).join("\n");
  const helper = `export function size(item: Item): number {
    switch (item) {\n${each((name) => `case Item.${name}: return ${name.length};`)}\n}\n}`;
  return `export enum Item {\n${each((name) => `${name},`)}\n}
    const LABELS: Record<Item, string> = {\n${each((name) => `[Item.${name}]: "${name}",`)}\n};
    export const first = LABELS[Item.Member0];
    ${withSwitch ? helper : ""}`;
}

function job(source: string): () => void {
  return () => {
    if (!generate(source).code?.includes("Item.Member0.label")) throw new Error("Nothing folded.");
  };
}

for (const withSwitch of [false, true]) {
  const { small, large } = timesOf(
    { small: job(definition(500, withSwitch)), large: job(definition(5000, withSwitch)) },
    { rounds: 3 },
  );
  const what = `5,000 members against 500, with a table${withSwitch ? " and a switch" : ""}`;
  compareTimes(what, large, small, withSwitch ? undefined : 12);
}
