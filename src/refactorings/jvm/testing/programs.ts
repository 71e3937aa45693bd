import * as fs from "node:fs";
import { parserFor } from "../../../node/import-source.ts";
import { splitFiles } from "../../../text/joined-text.ts";
import { ENGINES } from "../../index.ts";

export function sample(name) {
  const parts = splitFiles(fs.readFileSync(new URL(`../samples/${name}`, import.meta.url), "utf8"));
  return Object.fromEntries(parts.map(({ name, text }) => [name, text]));
}

/** Files by their names, in and out. */
export async function refactored(language, before, options = {}) {
  const files = Object.entries(before).map(([name, text]) => ({ name, text }));
  const result = ENGINES[language](
    { files, isInPlace: true, ...options },
    await parserFor(language),
  );
  const after = { ...before };
  for (const { name, text } of result.files)
    if (text === undefined) delete after[name];
    else after[name] = text;
  return { ...result, after, notices: result.diagnostics.map(({ message }) => message) };
}
