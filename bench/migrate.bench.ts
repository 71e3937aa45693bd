/** `migrate` against the compiler, on made-up projects of one size with few and with many enums. */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildCommand, measured, migrate, reportRatios } from "./process.ts";

const FILES = 200;
const TSC = createRequire(import.meta.url).resolve("typescript/lib/tsc.js");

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
    ${functions.join("\n")}`;
}

buildCommand();
for (const count of [5, 200]) {
  const folder = mkdtempSync(join(tmpdir(), "enumsmith-bench-"));
  const compilerOptions = { strict: true, target: "es2022", module: "preserve", types: [] };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  for (let index = 0; index < FILES; index++) {
    if (index < count) writeFileSync(join(folder, `kind${index}.ts`), enumFile(index));
    writeFileSync(join(folder, `user${index}.ts`), userFile(index % count));
  }
  const check = measured(folder, TSC, "--noEmit");
  const migration = migrate(folder, "--write");
  reportRatios(`${count} enums, against tsc --noEmit`, migration, check);
  rmSync(folder, { recursive: true });
  const converted = migration.stdout.match(/"result": "(class|plain)"/g)?.length;
  if (converted !== count) throw new Error(`Only ${converted} enums were migrated.`);
}
