/** Type-checks a project as its authors do: with its own compiler and tsconfig, and from cold. */
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import ts from "typescript";
import { measured, type Run } from "../process.ts";

export interface Check extends Run {
  /** As people would type it, with the compiler's version: `tsc 5.0.4 --noEmit`. */
  readonly command: string;
  readonly errors: number;
}

interface Checker {
  readonly title: string;
  readonly script: string;
}

export function ownCheck(configPath: string): Check {
  const folder = dirname(configPath);
  const { title, script } = checkerOf(folder);
  const { options, projectReferences = [] } = configOf(configPath);
  const isBuild = projectReferences.length > 0;
  const run = isBuild ? build(script, configPath) : check(script, configPath, options);
  const errors = run.stdout.match(/^(\S.*: )?error TS\d+/gm)?.length ?? 0;
  if (run.status !== 0 && errors === 0) throw new Error(`${title} failed.\n${run.stderr}`);
  return { ...run, errors, command: `${title} ${isBuild ? "-b --force" : "--noEmit"}` };
}

/** The nearest that is installed. `vue-tsc` comes first, since `tsc` cannot see `.vue` files. */
function checkerOf(start: string): Checker {
  for (let folder = start; ; folder = dirname(folder)) {
    for (const [name, title] of Object.entries({ "vue-tsc": "vue-tsc", typescript: "tsc" })) {
      const home = join(folder, "node_modules", name);
      if (!existsSync(join(home, "package.json"))) continue;
      const { version, bin } = JSON.parse(readFileSync(join(home, "package.json"), "utf8")) as {
        version: string;
        bin: Record<string, string>;
      };
      return { title: `${title} ${version}`, script: join(home, bin[title]!) };
    }
    if (folder === dirname(folder))
      throw new Error("Neither typescript nor vue-tsc is in its node_modules. Install it first.");
  }
}

function configOf(path: string): ts.ParsedCommandLine {
  const refuse = ({ messageText }: ts.Diagnostic): never => {
    throw new Error(ts.flattenDiagnosticMessageText(messageText, " "));
  };
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: refuse };
  return ts.getParsedCommandLineOfConfigFile(path, {}, host)!;
}

/** An incremental project gets an empty cache, or an earlier run would have done its work. */
function check(script: string, configPath: string, options: ts.CompilerOptions): Run {
  const cache = mkdtempSync(join(tmpdir(), "enumsmith-bench-"));
  const isIncremental = options.incremental || options.composite;
  const cold = isIncremental ? ["--tsBuildInfoFile", join(cache, "cold.tsbuildinfo")] : [];
  const args = ["-p", configPath, "--noEmit", "--pretty", "false", ...cold];
  try {
    return measured(dirname(configPath), script, ...args);
  } finally {
    rmSync(cache, { recursive: true });
  }
}

/**
 * `--force` does the work of a clean build, and leaves the old output for packages that import each
 * other without a reference. Files that the build added are removed, so that a rerun sees the same.
 */
function build(script: string, configPath: string): Run {
  const start = Date.now();
  const args = ["-b", configPath, "--force", "--pretty", "false", "--listEmittedFiles"];
  const run = measured(dirname(configPath), script, ...args);
  for (const [path] of run.stdout.matchAll(/(?<=^TSFILE: ).+/gm)) {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats && stats.birthtimeMs >= start) rmSync(path);
  }
  return run;
}
