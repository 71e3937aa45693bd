export interface Program {
  /** CommonJS JavaScript by specifier. `./a`, `./a.js` and `./a.ts` name the same module. */
  readonly modules: Readonly<Record<string, string>>;
  /** The key of the module to start with. Only this one may use top-level `await`. */
  readonly entry: string;
  /** By specifier without extension. An error in such a module names the line as written. */
  readonly origins?: Readonly<Record<string, Origin>>;
}

/** The file that a module was compiled from. */
export interface Origin {
  readonly fileName: string;
  /** For each compiled line, its stretches: a zero-based column and a one-based source line. */
  readonly lines: readonly (readonly (readonly [column: number, line: number])[])[];
}

export const CONSOLE_LEVELS = ["log", "info", "debug", "warn", "error"] as const;
export type ConsoleLevel = (typeof CONSOLE_LEVELS)[number];

export interface ConsoleEntry {
  readonly level: ConsoleLevel;
  readonly text: string;
}

export interface RunOptions {
  /** Receives what the code prints, in batches, all of them before the outcome. */
  readonly onOutput?: (entries: readonly ConsoleEntry[]) => void;
  /** Called when the output reaches its cap. The code runs on, but prints no more. */
  readonly onOutputCut?: () => void;
  readonly timeLimitMs?: number;
  /** Aborting stops the code. */
  readonly signal?: AbortSignal;
}

/** How a run or a call ended. `value` comes from untrusted code: check its shape before use. */
export type Outcome =
  | { readonly status: "finished"; readonly value: unknown }
  | { readonly status: "failed"; readonly message: string }
  | { readonly status: "timed-out"; readonly timeLimitMs: number }
  | { readonly status: "stopped" };
