/**
 * Imports every enum under a folder, generates and runs its class, and prints the figures of
 * docs/contributing/benchmarks.md. `--compile` also asks the compiler for the values and for what
 * the methods give, and `--types` checks each class under the strictest options.
 *
 *     npx tsx src/importers/testing/survey.ts csharp|java|kotlin FOLDER [--compile] [--types]
 */
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { errorsIn, run } from "../../generator/testing/oracle.ts";
import { importSource, parserFor } from "../../node/import-source.ts";
import { generate } from "../../node/index.ts";
import { readSourceFile } from "../../node/read-file.ts";
import { type LanguageName, languageOfFile } from "../languages.ts";
import { codeOnly } from "../syntax/mask.ts";
import { childOf, fieldOf } from "../syntax/nodes.ts";
import { agreementOf, classFor } from "./agreement.ts";
import { javaAlone, kotlinAlone } from "./alone.ts";
import { verdictOf } from "./calls.ts";
import { askCSharp, askJava, askKotlin, type CompiledEnum } from "./compilers.ts";

const [language, folder, ...options] = process.argv.slice(2) as [LanguageName, string, ...string[]];
const files = (readdirSync(folder, { recursive: true }) as string[])
  .filter((name) => languageOfFile(name) === language)
  .map((name) => join(resolve(folder), name));
const compiled = options.includes("--compile") ? await ask() : [];
const totals = {
  enums: 0,
  imported: 0,
  withoutWarning: 0,
  smartEnums: 0,
  compared: 0,
  different: 0,
  /** Enums that the compiler has built, and that became a class beside plain values. */
  built: compiled.length,
  plain: 0,
  /** Methods with a body, and those of them that cross and agree. `getters` only return a field. */
  bodies: 0,
  getters: 0,
  bodiesAgreeing: 0,
  gettersAgreeing: 0,
  calls: 0,
};

async function ask(): Promise<CompiledEnum[]> {
  if (language === "csharp") return askCSharp(files, "read");
  if (language === "kotlin") return askKotlinFor(await kotlinAlone(files));
  const scratch = mkdtempSync(join(tmpdir(), "enumsmith-survey-"));
  try {
    return askJava(await javaAlone(files, scratch));
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/** Leaves out the enums that do not compile alone. */
function askKotlinFor(units: Record<string, string>): CompiledEnum[] {
  try {
    return askKotlin(units).map((each) => ({
      ...each,
      file: files[parseInt(each.file.slice(1))]!,
    }));
  } catch (error) {
    const fine = Object.entries(units).filter(([name]) => !String(error).includes(`${name}:`));
    if (fine.length === Object.keys(units).length) throw error;
    return askKotlinFor(Object.fromEntries(fine));
  }
}

/** Counted in the source, so that a method which does not build counts against the importer. */
async function bodiesIn(
  text: string,
): Promise<{ name: string; owner: string; isGetter: boolean }[]> {
  if (language === "csharp") return [];
  const { rootNode } = (await parserFor(language)).parse(text)!;
  const enums = rootNode
    .descendantsOfType(["enum_declaration", "class_declaration"])
    .filter((each) => childOf(each, "enum_body", "enum_class_body"));
  return enums.flatMap((owner) =>
    owner
      .descendantsOfType(["method_declaration", "function_declaration"])
      .filter((each) => childOf(each, "block", "function_body"))
      .map((each) => ({
        name: fieldOf(each, "name")!.text,
        owner: fieldOf(owner, "name")!.text,
        isGetter: /\(\)(: \S+)?\s*(\{\s*return (this\.)?\w+;?\s*\}|= \w+)$/.test(each.text),
      })),
  );
}

for (const file of files) {
  const source = readSourceFile(file);
  if (!source.ok || !/enum/i.test(source.text)) continue;
  // Counted by the keyword, so that an enum which the importer overlooks counts against it.
  const count =
    codeOnly(source.text).match(/^(?![ \t]*#)[^`\n]*?(?<![@.\w])enum\s+(class\s+)?@?\w/gm)
      ?.length ?? 0;
  if (count === 0 && !/Smart(Flag)?Enum</.test(source.text)) continue;
  totals.enums += count;
  const bodies = await bodiesIn(source.text);
  totals.bodies += bodies.length;
  totals.getters += bodies.filter(({ isGetter }) => isGetter).length;
  const { definition, diagnostics, enums } = await importSource(source.text, language);
  for (const { line, code, severity, message } of diagnostics)
    if ((severity === "error" && count > 0) || code === "import-empty")
      console.log(`${file}:${line} ${message}`);
  if (definition === undefined) continue;

  const { code, diagnostics: later } = generate(definition);
  const faults =
    code === undefined
      ? later.map(({ message }) => message)
      : options.includes("--types")
        ? errorsIn(code)
        : [];
  if (faults.length > 0) {
    console.log(`${file} does not compile: ${faults.join("; ")}`);
    continue;
  }
  const keywords = Math.min(
    enums.length,
    count -
      diagnostics.filter(({ code }) => /^import-(syntax|unknown-value|empty)$/.test(code)).length,
  );
  totals.imported += Math.max(keywords, 0);
  totals.smartEnums += enums.length - Math.max(keywords, 0);
  if (![...diagnostics, ...later].some(({ severity }) => severity !== "notice"))
    totals.withoutWarning += keywords;
  if (enums.length < count) console.log(`${file}: ${enums.length} of ${count}`);
  const { exports } = run(code!);
  totals.plain += later.filter(({ code }) => code === "plain-style").length;
  for (const each of compiled.filter((each) => file.endsWith(each.file))) {
    const generated = classFor(each, exports);
    if (!generated) console.log(`${file}: no class has the members of ${each.name}`);
    const leftOut = (field: string) =>
      diagnostics.some(({ message }) => message.startsWith(`${each.name}.${field} is not`));
    const { compared = 0, differences = [] } = generated
      ? agreementOf(each, generated, leftOut)
      : {};
    totals.compared += compared;
    totals.different += differences.length;
    for (const difference of differences) console.log(`${file}: ${difference}`);
    for (const method of generated ? (each.methods ?? []) : []) {
      const index = bodies.findIndex(
        ({ name, owner }) => name === method.name && owner === each.name,
      );
      if (index < 0) continue;
      const verdict = verdictOf(method, generated, definition, exports);
      const isLeft = leftOut(method.name);
      if (verdict.compared > 0 && verdict.differences.length === 0) {
        totals.calls += verdict.compared;
        totals.bodiesAgreeing++;
        totals.gettersAgreeing += Number(bodies.splice(index, 1)[0]!.isGetter);
      } else if (!isLeft) {
        totals.different += verdict.differences.length;
        console.log(
          `${file}: ${each.name}.${method.name}: ${verdict.differences[0] ?? "not compared"}`,
        );
      }
    }
  }
}
console.log(JSON.stringify(totals));
