import type { ConsoleLevel } from "../program.ts";
import type { Inspect } from "./inspector.ts";
import type { formatTable } from "./table.ts";

/** Takes the text as a function, so that nothing is formatted once the output is cut. */
export type Print = (level: ConsoleLevel, format: () => string) => void;

type Method = (...args: unknown[]) => void;

/** The `console` that users' code sees. */
export function createConsole(
  print: Print,
  inspect: Inspect,
  drawTable: typeof formatTable,
): Record<keyof Omit<Console, "Console" | "profile" | "profileEnd">, Method> {
  const counts = new Map<unknown, number>();
  const startTimes = new Map<unknown, number>();
  let indent = "";

  const plain = (value: unknown): string => (typeof value === "string" ? value : inspect(value));

  function substitute(specifier: string, value: unknown): string {
    switch (specifier) {
      case "%s":
        return typeof value === "string" ? value : inspect(value, "nested");
      case "%d":
      case "%i":
        return typeof value === "bigint" ? inspect(value) : String(parseInt(plain(value), 10));
      case "%f":
        return String(parseFloat(plain(value)));
      case "%c":
        return "";
      default:
        return inspect(value);
    }
  }

  function format(args: readonly unknown[]): string {
    const [first, ...rest] = args;
    if (typeof first !== "string" || rest.length === 0) return args.map(plain).join(" ");
    const filled = first.replace(/%[sdifoOc%]/g, (specifier) => {
      if (specifier === "%%") return "%";
      return rest.length > 0 ? substitute(specifier, rest.shift()) : specifier;
    });
    return [filled, ...rest.map(plain)].join(" ");
  }

  function write(level: ConsoleLevel, text: () => string): void {
    print(level, () => (indent ? text().replace(/^/gm, indent) : text()));
  }

  function writer(level: ConsoleLevel): Method {
    return (...args) => write(level, () => format(args));
  }

  const log = writer("log");

  function group(...args: unknown[]): void {
    if (args.length > 0) log(...args);
    indent += "  ";
  }

  function timeLog(label: unknown = "default", ...args: unknown[]): void {
    const start = startTimes.get(label);
    if (start === undefined) write("warn", () => `No timer is named ${inspect(label)}.`);
    else log("%s: %s ms", label, (performance.now() - start).toFixed(1), ...args);
  }

  return {
    log,
    info: writer("info"),
    debug: writer("debug"),
    warn: writer("warn"),
    error: writer("error"),
    trace: writer("debug"),
    dir: (value) => write("log", () => inspect(value)),
    dirxml: log,
    table(data, columns) {
      if (typeof data !== "object" || data === null) log(data);
      else write("log", () => drawTable(data, columns, inspect));
    },
    assert(condition, ...args) {
      if (condition) return;
      write("error", () => `Assertion failed${args.length > 0 ? `: ${format(args)}` : ""}`);
    },
    count(label = "default") {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      log("%s: %d", label, counts.get(label));
    },
    countReset: (label = "default") => void counts.delete(label),
    group,
    groupCollapsed: group,
    groupEnd: () => void (indent = indent.slice(2)),
    time: (label = "default") => void startTimes.set(label, performance.now()),
    timeLog,
    timeEnd(label = "default") {
      timeLog(label);
      startTimes.delete(label);
    },
    // Every run starts with an empty console, and there is no profiler to mark.
    clear() {},
    timeStamp() {},
  };
}
