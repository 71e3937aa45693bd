/**
 * TypeScript ships as one script that exports everything, so a bundler can drop none of it. This
 * takes away the exports and language service methods that the worker's sources never name, and the
 * minifier then drops the code behind them. A name that is put together at run time would be missed.
 */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

const USERS = ["src/compiler", "src/generator", "node_modules/@typescript/vfs/dist"];

function wordsInSources(): Set<string> {
  const files = USERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((name) => /\.(ts|js)$/.test(name) && !/\.test\.|samples|testing/.test(name))
      .map((name) => join(folder, name)),
  );
  return new Set(files.flatMap((file) => readFileSync(file, "utf8").match(/\w+/g) ?? []));
}

function trim(original: string, words: ReadonlySet<string>): string {
  let code = original;
  function edit(pattern: RegExp, change: (...groups: string[]) => string): void {
    if (code.search(pattern) < 0) throw new Error(`typescript.js no longer matches ${pattern}.`);
    code = code.replace(pattern, change);
  }
  const keepNamed = (_all: string, head = "", entries = ""): string =>
    head + entries.replace(/^ +(\w+).*\n/gm, (line, name) => (words.has(name) ? line : ""));

  // The editor's server, which is no part of the language service.
  edit(
    /^\/\/ src\/server\/_namespaces\/ts\.ts$.*(?=^\/\/ src\/typescript\/typescript\.ts$)/ms,
    () => "",
  );
  edit(/^ {2}server: \(\) => .*\n/m, () => "");
  // A list of all exports for Node to read. It never runs, but the minifier keeps it and all it names.
  edit(/^0 && \(module\.exports = \{\n(?: {2}.*\n)+\}\);/m, () => "");
  edit(/^(__export\(typescript_exports, \{\n)((?: {2}.*\n)+)/m, keepNamed);
  edit(/^( {2}const ls = \{\n)((?: {4}\w+(?:: .*)?,?\n)+)(?= {2}\};)/m, keepNamed);

  // A namespace that nothing refers to can then go too.
  edit(/^var __export = \(target, all\) => \{\n.*\n.*\n/m, (head) => `${head}  return target;\n`);
  edit(
    /^var (\w+) = \{\};\n__export\(\1, /gm,
    (_all, name) => `var ${name} = /* @__PURE__ */ __export({}, `,
  );
  if (!words.has("getApplicableRefactors") && !words.has("getEditsForRefactor")) {
    edit(/^registerRefactor\(/gm, (call) => `/* @__PURE__ */ ${call}`);
  }

  // The page runs code as ES2022 in CommonJS, whatever a project's own options say.
  const refusal = 'throw new Error("This build of TypeScript emits nothing older than ES2022.");';
  edit(
    /transformers\.push\(transform(ES201[5-9]|ES202[01]|Generators)\);|return transformSystemModule;/g,
    () => refusal,
  );

  // Each message is written three times: as text, as a key for translations, and as a property
  // name, which no minifier shortens. As variables they get short names, and the unused ones go.
  if (!words.has("checkJs")) {
    // Only the fix that silences an error in a JavaScript file lists them all.
    edit(/mapDefined\(Object\.keys\(Diagnostics\), .*?^\}\)/ms, () => "[]");
    edit(/^ {2}Diagnostics: \(\) => Diagnostics,\n/gm, () => "");
    edit(/^var Diagnostics = \{\n(.*?)^\};/ms, (_all, entries = "") =>
      entries.replace(
        /^ {2}(\w+): diag\(([^,]+,[^,]+),\s+"\w+",(.*?)\),?$/gms,
        'var Diagnostics_$1 = /* @__PURE__ */ diag($2, "",$3);',
      ),
    );
    edit(/\bDiagnostics\.(?=\w)/g, () => "Diagnostics_");
  }
  return code;
}

export function trimTypeScript(): Plugin {
  return {
    name: "trim-typescript",
    apply: "build",
    transform: {
      filter: { id: /\/typescript\/lib\/typescript\.js$/ },
      handler: (code) => ({ code: trim(code, wordsInSources()), map: null }),
    },
  };
}
