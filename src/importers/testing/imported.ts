import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import { errorsIn, generated } from "../../generator/testing/oracle.ts";
import { importSource } from "../../node/import-source.ts";
import type { LanguageName } from "../languages.ts";
import { agreementOf, classFor } from "./agreement.ts";
import { verdictOf } from "./calls.ts";
import type { CompiledEnum } from "./compilers.ts";

export function samplePath(language: LanguageName, name: string): string {
  return fileURLToPath(new URL(`../${language}/samples/${name}`, import.meta.url));
}

/** Imports and generates. The definition and its output must both compile. */
export async function imported(language: LanguageName, text: string) {
  const result = await importSource(text, language);
  const said = result.diagnostics.map(({ line, code }) => `${line} ${code}`);
  expect(result.definition, said.join()).toBeDefined();
  expect(errorsIn(result.definition!, {}), result.definition).toEqual([]);
  const { exports, codes } = generated(result.definition!);
  return { ...result, definition: result.definition!, said, exports, codes };
}

export function importedSample(language: LanguageName, name: string) {
  return imported(language, readFileSync(samplePath(language, name), "utf8"));
}

/** Fails on any difference, and returns how many values were compared. */
export function expectAgreement(compiled: readonly CompiledEnum[], exports: object): number {
  const all = compiled.map((each) => agreementOf(each, classFor(each, exports)));
  expect(all.flatMap(({ differences }) => differences)).toEqual([]);
  return all.reduce((sum, { compared }) => sum + compared, 0);
}

/** One field of every member. */
export function column(generatedClass, field: string): unknown[] {
  return generatedClass.values.map((member) => member[field]);
}

/** Fails unless every method is there and does the same. Returns how many calls were compared. */
export function expectSameCalls(
  compiled: readonly CompiledEnum[],
  definition: string,
  exports: object,
): number {
  const verdicts = compiled.flatMap((each) =>
    each.methods!.map((method) => ({
      name: method.name,
      ...verdictOf(method, classFor(each, exports), definition, exports),
    })),
  );
  expect(
    verdicts.flatMap(({ name, compared, differences }) =>
      compared > 0 ? differences.slice(0, 1) : name,
    ),
  ).toEqual([]);
  return verdicts.reduce((sum, { compared }) => sum + compared, 0);
}
