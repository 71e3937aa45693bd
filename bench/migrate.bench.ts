/** `migrate` against the compiler, on made-up projects of one size with few and with many enums. */
import { rmSync } from "node:fs";
import { madeUpProject, TSC } from "./made-up-project.ts";
import { buildCommand, enumsmith, measured, reportMigration } from "./process.ts";

buildCommand();
for (const count of [5, 200]) {
  const folder = madeUpProject(200, count);
  const checks = [1, 2].map(() => measured(folder, TSC, "--noEmit"));
  const migration = enumsmith(folder, "migrate", "--write");
  reportMigration(`${count} enums, against \`tsc\``, migration, checks);
  rmSync(folder, { recursive: true });
  const converted = migration.stdout.match(/"result": "(class|plain)"/g)?.length;
  if (converted !== count) throw new Error(`Only ${converted} enums were migrated.`);
}
