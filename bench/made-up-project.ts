/** A project of modules that each use one enum, beside code that has nothing to do with it. */
import { mkdtempSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const TSC = createRequire(import.meta.url).resolve("typescript/lib/tsc.js");

function enumFile(index: number): string {
  return `export enum Kind${index} { A, B, C }
    export const LABELS: Record<Kind${index}, string> = { 0: "a", 1: "b", 2: "c" };
    ${index % 3 === 0 ? `export const parsed = JSON.parse("{}") as { kind: Kind${index} };` : ""}`;
}

function userFile(index: number): string {
  const functions = Array.from(
    { length: 12 },
    (_, each) => `export function total${each}(items: readonly Item[]): string[] {
      const groups = new Map<string, number>();
      for (const { label, price } of items) groups.set(label, (groups.get(label) ?? ${each}) + price);
      return [...groups].filter(([, sum]) => sum > 0).map(([label, sum]) => label + sum.toFixed(2));
    }`,
  );
  return `import { Kind${index}, LABELS } from "./kind${index}";
    export interface Item { kind: Kind${index}; label: string; price: number }
    export const describe = (item: Item): string => (item.kind === Kind${index}.A ? "" : LABELS[item.kind]);
    export const isLate = ({ kind }: Item): boolean => kind === Kind${index}.B || kind === Kind${index}.C;
    ${functions.join("\n")}`;
}

/** Gives its folder. */
export function madeUpProject(files: number, enums: number): string {
  const folder = mkdtempSync(join(tmpdir(), "enumsmith-bench-"));
  const compilerOptions = { strict: true, target: "es2022", module: "preserve", types: [] };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  for (let index = 0; index < files; index++) {
    if (index < enums) writeFileSync(join(folder, `kind${index}.ts`), enumFile(index));
    writeFileSync(join(folder, `user${index}.ts`), userFile(index % enums));
  }
  return folder;
}
