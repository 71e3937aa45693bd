import { connectToFrame, type Connect } from "./frame.ts";
import type { Outcome, Program, RunOptions } from "./program.ts";
import { supervise, type Supervisor } from "./supervisor.ts";

export interface SandboxInstance {
  /**
   * Calls a function that the entry exports and gives its result, awaited and cloned. Calls take
   * turns, each under the time limit. After one that timed out, the program is loaded afresh.
   */
  call(name: string, ...args: unknown[]): Promise<Outcome>;
  /** Ends the worker. Waiting and later calls come back as `stopped`. */
  close(): void;
}

/** Keeps a program loaded between calls. It is loaded by the first call. */
export function openInstance(
  program: Program,
  options: RunOptions = {},
  connect: Connect = connectToFrame,
): SandboxInstance {
  let supervisor: Supervisor | undefined;
  let lastCall: Promise<unknown> = Promise.resolve();
  let closed = false;

  function close(): void {
    closed = true;
    supervisor?.close();
  }

  async function callNow(name: string, args: readonly unknown[]): Promise<Outcome> {
    if (closed || options.signal?.aborted) return { status: "stopped" };
    if (!supervisor || supervisor.isClosed()) {
      supervisor = supervise(connect);
      const loaded = await supervisor.ask({ kind: "run", program }, options);
      if (loaded.status !== "finished") {
        supervisor.close();
        return loaded;
      }
    }
    return supervisor.ask({ kind: "call", name, args }, options);
  }

  options.signal?.addEventListener("abort", close, { once: true });
  return {
    call(name, ...args) {
      const outcome = lastCall.then(() => callNow(name, args));
      lastCall = outcome;
      return outcome;
    },
    close,
  };
}
