/** Asks the real compilers what the enums of some files hold. */
import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { inScratchFolder, runKotlin } from "../../testing/jvm.ts";

export interface CompiledEnum {
  /** Its file's path, or the end of it. */
  readonly file: string;
  readonly name: string;
  readonly members: readonly { name: string; fields: Record<string, unknown> }[];
  /** Those with a body. Only the JVM is asked for them. */
  readonly methods?: readonly CompiledMethod[];
}

export interface CompiledMethod {
  readonly name: string;
  readonly arity: number;
  readonly calls: readonly Call[];
}

export interface Call {
  readonly member: string | null;
  readonly items: readonly unknown[];
  readonly result?: unknown;
  /** The class of what it threw. */
  readonly error?: string;
  readonly message?: string | null;
}

const OPTIONS = { encoding: "utf8", maxBuffer: 1 << 28 } as const;
const beside = (name: string) => fileURLToPath(new URL(name, import.meta.url));
const ORACLE = ["Oracle.java", "Calls.java"];
const sdks = spawnSync("dotnet", ["--list-sdks"], OPTIONS).stdout ?? "";
const sdk = /^(\d{2,}\S+) \[(.+)\]\s*$(?![^])/m.exec(sdks.trim());

export const hasDotnet = sdk !== null;

/** Without `run`, the files need not build: the compiler still gives their constants. */
export function askCSharp(files: readonly string[], mode: "run" | "read"): CompiledEnum[] {
  const compiler = join(sdk![2]!, sdk![1]!, "Roslyn/bincore");
  const runtimes = execFileSync("dotnet", ["--list-runtimes"], OPTIONS);
  const [, version, root] = [...runtimes.matchAll(/^Microsoft\.NETCore\.App (\S+) \[(.+)\]/gm)].at(
    -1,
  )!;
  const runtime = join(root!, version!);
  return inScratchFolder((folder) => {
    const own = ["Microsoft.CodeAnalysis.dll", "Microsoft.CodeAnalysis.CSharp.dll"];
    for (const name of own) fs.copyFileSync(join(compiler, name), join(folder, name));
    fs.copyFileSync(
      join(compiler, "csc.runtimeconfig.json"),
      join(folder, "Oracle.runtimeconfig.json"),
    );
    const references = [
      ...own.map((name) => join(folder, name)),
      ...fs
        .readdirSync(runtime)
        .filter((name) => /^System\.(?!.*Native).*dll$/.test(name))
        .map((name) => join(runtime, name)),
    ];
    const program = join(folder, "Oracle.dll");
    const settings = join(folder, "settings.rsp");
    fs.writeFileSync(settings, references.map((path) => `-r:"${path}"`).join("\n"));
    execFileSync(
      "dotnet",
      [join(compiler, "csc.dll"), `@${settings}`, `-out:${program}`, beside("Oracle.cs")],
      OPTIONS,
    );
    return JSON.parse(
      execFileSync("dotnet", [program, mode], { ...OPTIONS, input: files.join("\n") }),
    );
  });
}

/** The files must build with the JDK alone. Their enums are loaded, which runs their code. */
export function askJava(files: readonly string[]): CompiledEnum[] {
  return inScratchFolder((folder) => {
    execFileSync(
      "javac",
      ["-nowarn", "-encoding", "UTF-8", "-d", folder, ...ORACLE.map(beside), ...files],
      { ...OPTIONS, stdio: "pipe" },
    );
    return JSON.parse(execFileSync("java", ["-cp", folder, "Oracle", folder], OPTIONS));
  });
}

/** By their paths. The files must build with Kotlin's own library alone. */
export function askKotlin(files: Readonly<Record<string, string>>): CompiledEnum[] {
  return inScratchFolder((folder) => {
    execFileSync("javac", ["-nowarn", "-d", folder, ...ORACLE.map(beside)], OPTIONS);
    const start = `object Start {
      @JvmStatic fun main(items: Array<String>) =
        Oracle.main(arrayOf(java.io.File(Start::class.java.protectionDomain.codeSource.location.toURI()).path))
    }`;
    const run = { files: { ...files, "Start.kt": start }, main: "Start", libraries: [folder] };
    return JSON.parse(runKotlin({ ...run, allowsWarnings: true }));
  });
}
