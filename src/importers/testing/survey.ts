/**
 * Imports every enum under a folder, generates and runs its class, and prints the figures of
 * docs/importing.md. `--compile` also asks the compiler for the values, and `--types` checks
 * each class under the strictest options.
 *
 *     npx tsx src/importers/testing/survey.ts csharp|java|kotlin FOLDER [--compile] [--types]
 */
import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { errorsIn, run } from "../../generator/testing/oracle.ts";
import { importSource } from "../../node/import-source.ts";
import { generate } from "../../node/index.ts";
import { readSourceFile } from "../../node/read-file.ts";
import { type LanguageName, languageOfFile } from "../languages.ts";
import { codeOnly } from "../syntax/mask.ts";
import { agreementOf, classFor } from "./agreement.ts";
import { askCSharp, askJava } from "./compilers.ts";

const [language, folder, ...options] = process.argv.slice(2) as [LanguageName, string, ...string[]];
const files = (readdirSync(folder, { recursive: true }) as string[])
  .filter((name) => languageOfFile(name) === language)
  .map((name) => join(resolve(folder), name));
const compiled = !options.includes("--compile")
  ? []
  : language === "java"
    ? askJava(files)
    : askCSharp(files, "read");
const totals = {
  enums: 0,
  imported: 0,
  withoutWarning: 0,
  smartEnums: 0,
  compared: 0,
  different: 0,
};

for (const file of files) {
  const source = readSourceFile(file);
  if (!source.ok || !/enum/i.test(source.text)) continue;
  // Counted by the keyword, so that an enum which the importer overlooks counts against it.
  const count =
    codeOnly(source.text).match(/^(?![ \t]*#)[^`\n]*?(?<![@.\w])enum\s+(class\s+)?@?\w/gm)
      ?.length ?? 0;
  if (count === 0 && !/Smart(Flag)?Enum</.test(source.text)) continue;
  totals.enums += count;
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
  }
}
console.log(JSON.stringify(totals));
