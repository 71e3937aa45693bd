/** Compiles and loads the recipes of a docs page, after the class that its definition gives. */
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect } from "vitest";
import { generate } from "../../node/index.ts";

const ROOT = new URL("../../../", import.meta.url);

export function blockOf(page: string, mark: string): string {
  const text = readFileSync(new URL(`docs/${page}`, ROOT), "utf8");
  return new RegExp(`^\`\`\`ts ${mark}\\n([^]*?)^\`\`\``, "m").exec(text)![1]!;
}

/** Type-checks a definition's output and more code against the installed libraries, and runs it. */
export async function loadWith(definition: string, ...more: string[]) {
  const { code, diagnostics } = generate(definition);
  expect(diagnostics.filter(({ severity }) => severity !== "notice")).toEqual([]);
  // Inside the project, so that its packages can be found.
  const parent = fileURLToPath(new URL(".recipes/", ROOT));
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(parent);
  const path = `${folder}/recipe.ts`;
  try {
    writeFileSync(path, [code, ...more].join("\n"));
    const program = ts.createProgram([path], {
      strict: true,
      noUnusedLocals: true,
      skipLibCheck: true,
      types: [],
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.Preserve,
    });
    const errors = program.getSemanticDiagnostics(program.getSourceFile(path));
    expect(
      errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
    ).toEqual([]);
    return await import(/* @vite-ignore */ path);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
