/** Compiles and runs Java and Kotlin with the compilers on the PATH. A warning is an error. */
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";

export interface JvmRun {
  /** By their paths. */
  readonly files: Readonly<Record<string, string>>;
  /** The class to run, such as `shop.MainKt`. */
  readonly main: string;
  readonly libraries?: readonly string[];
  readonly allowsWarnings?: boolean;
}

/** Short runs end before the optimising compiler has paid for itself. */
const QUICK = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];

const kotlinc = (process.env.PATH ?? "")
  .split(delimiter)
  .map((folder) => join(folder, "kotlinc"))
  .find((path) => fs.existsSync(path));

const javacVersion = spawnSync("javac", ["-version"], { encoding: "utf8" }).stdout ?? "";
export const hasJava = Number(/javac (\d+)/.exec(javacVersion)?.[1]) >= 17;
export const hasKotlin = hasJava && kotlinc !== undefined;

export function inScratchFolder<T>(work: (folder: string) => T): T {
  const folder = fs.mkdtempSync(join(tmpdir(), "enumsmith-oracle-"));
  try {
    return work(folder);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** Returns what the program prints. */
export function runJava(run: JvmRun): string {
  const strict = run.allowsWarnings ? ["-nowarn"] : ["-Xlint:all,-path", "-Werror"];
  return built(run, [], (options) =>
    execute("javac", ["--release", "17", "-encoding", "UTF-8", ...strict, ...options]),
  );
}

/** Returns what the program prints. One compile takes ten seconds or more, so batch them. */
export function runKotlin(run: JvmRun): string {
  const home = join(dirname(fs.realpathSync(kotlinc!)), "..");
  // conda-forge puts a launcher on the PATH, and the compiler in a folder of its own.
  const library = ["lib", "libexec/kotlin/lib"]
    .map((folder) => join(home, folder, "kotlin-stdlib.jar"))
    .find((path) => fs.existsSync(path))!;
  const compiler = join(dirname(library), "../bin/kotlinc");
  const strict = run.allowsWarnings ? "-nowarn" : "-Werror";
  return built(run, [library], (options) => execute(compiler, [strict, ...options]));
}

function built(run: JvmRun, runtime: string[], compile: (options: string[]) => void): string {
  const { files, main, libraries = [] } = run;
  return inScratchFolder((folder) => {
    const paths = Object.entries(files).map(([name, text]) => {
      const path = join(folder, "src", name);
      fs.mkdirSync(dirname(path), { recursive: true });
      fs.writeFileSync(path, text);
      return path;
    });
    const classes = join(folder, "classes");
    const used = libraries.length > 0 ? ["-cp", libraries.join(delimiter)] : [];
    compile([...used, "-d", classes, ...paths]);
    const classPath = [classes, ...runtime, ...libraries].join(delimiter);
    return execute("java", [...QUICK, "-Dfile.encoding=UTF-8", "-cp", classPath, main]);
  });
}

function execute(command: string, args: readonly string[]): string {
  const quick = command === "javac" ? QUICK.map((each) => `-J${each}`) : [];
  const { status, stdout, stderr } = spawnSync(command, [...quick, ...args], {
    encoding: "utf8",
    maxBuffer: 1 << 28,
    env: { ...process.env, JAVA_OPTS: `-Xmx1g ${QUICK.join(" ")}` },
  });
  if (status !== 0) throw new Error(`${command} failed:\n${stdout}${stderr}`);
  return stdout;
}
