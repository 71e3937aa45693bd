import { createStore, type StoreApi } from "zustand/vanilla";
import { runProgram, type ConsoleEntry, type Outcome, type Program } from "../../sandbox/index.ts";

export type RunStatus =
  | { readonly kind: "idle" | "running" | "finished" | "failed" | "stopped" }
  | { readonly kind: "timed-out"; readonly timeLimitMs: number };

export interface RunState {
  readonly entries: readonly ConsoleEntry[];
  readonly status: RunStatus;
  readonly isOutputCut: boolean;
  /** The editors' texts when the run began, so that the console can tell when it is out of date. */
  readonly texts: readonly string[];
  /** Replaces the current run and its output. Resolves when this run has ended; never rejects. */
  run(
    program: Program | (() => Program | Promise<Program>),
    texts?: readonly string[],
  ): Promise<void>;
  stop(): void;
  /** Empties the console, and stops the code if it is running. */
  clear(): void;
}

export type RunStore = StoreApi<RunState>;

const EMPTY = { entries: [], status: { kind: "idle" }, isOutputCut: false, texts: [] } as const;

export function createRunStore(execute: typeof runProgram = runProgram): RunStore {
  let current: AbortController | undefined;

  return createStore<RunState>((set, get) => {
    function append(entries: readonly ConsoleEntry[]): void {
      set({ entries: [...get().entries, ...entries] });
    }

    function finish(outcome: Outcome): void {
      current = undefined;
      if (outcome.status === "failed") append([{ level: "error", text: outcome.message }]);
      set({
        status:
          outcome.status === "timed-out"
            ? { kind: "timed-out", timeLimitMs: outcome.timeLimitMs }
            : { kind: outcome.status },
      });
    }

    function stop(): void {
      if (!current) return;
      current.abort();
      finish({ status: "stopped" });
    }

    return {
      ...EMPTY,
      stop,
      clear() {
        stop();
        set(EMPTY);
      },
      async run(source, texts = []) {
        stop();
        current = new AbortController();
        const { signal } = current;
        set({ ...EMPTY, texts, status: { kind: "running" } });
        let outcome: Outcome;
        try {
          const program = typeof source === "function" ? await source() : source;
          if (signal.aborted) return;
          outcome = await execute(program, {
            signal,
            onOutput: append,
            onOutputCut: () => set({ isOutputCut: true }),
          });
        } catch (error) {
          const message = error instanceof Error ? error.message : String(error);
          outcome = { status: "failed", message };
        }
        if (!signal.aborted) finish(outcome);
      },
    };
  });
}
