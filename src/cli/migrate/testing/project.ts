import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import ts from "typescript";
import { enumsmith, workIn } from "../../testing/enumsmith.ts";

const OPTIONS = {
  strict: true,
  noUnusedLocals: true,
  target: "es2021",
  lib: ["es2021"],
  module: "commonjs",
  types: [],
  skipLibCheck: true,
  rootDir: "src",
  outDir: "out",
};

const GLOBALS = `declare const console: { log(...values: unknown[]): void };
declare function structuredClone<T>(value: T): T;
declare function postMessage(message: any): void;`;

/** Makes a project the working folder. Its files go into src/, and main.ts is its program. */
export function project(files: Record<string, string | Uint8Array>, options = {}): void {
  workIn({
    "tsconfig.json": JSON.stringify({
      compilerOptions: { ...OPTIONS, ...options },
      include: ["src"],
    }),
    "src/globals.d.ts": GLOBALS,
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`src/${name}`, text])),
  });
}

export const read = (name: string) => readFileSync(`src/${name}`, "utf8");

export function snapshot(): Record<string, string> {
  const names = readdirSync("src", { recursive: true, encoding: "utf8" }).filter((name) =>
    name.includes("."),
  );
  return Object.fromEntries(names.map((name) => [name, readFileSync(`src/${name}`, "latin1")]));
}

/** Compiles the project, and runs it. */
export function build(): { errors: string[]; output: string } {
  rmSync("out", { recursive: true, force: true });
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve("."));
  const program = ts.createProgram(fileNames, options);
  const errors = program.getSemanticDiagnostics().map(({ code }) => `TS${code}`);
  program.emit();
  mkdirSync("out", { recursive: true });
  writeFileSync("out/package.json", "{}");
  const env = { NODE_PATH: resolve("out") };
  return {
    errors,
    output: execFileSync(process.execPath, ["out/main.js"], { encoding: "utf8", env }),
  };
}

/** Migrates in place, and gives each enum's entry in the report by its name. */
export async function migrated(...more: string[]) {
  const { stdout, ...rest } = await enumsmith(["migrate", "--write", "--json", ...more]);
  const { enums } = JSON.parse(stdout);
  const results = Object.fromEntries(enums.map(({ name, result }) => [name, result]));
  const reasonsOf = (name: string) => enums.find((each) => each.name === name).reasons.join("\n");
  return { ...rest, enums, results, reasonsOf };
}
