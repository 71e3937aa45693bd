import type { Connect } from "./frame.ts";
import { START_LIMIT_MS, TIME_LIMIT_MS } from "./limits.ts";
import { createOutputBuffer, type OutputBuffer } from "./output-buffer.ts";
import type { Outcome, RunOptions } from "./program.ts";
import { readReply, type Request } from "./protocol.ts";

/** The page's hold on one worker. It keeps the limits whatever the worker does. */
export interface Supervisor {
  /** The caller waits for one outcome before it asks again. */
  ask(request: Request, options: RunOptions): Promise<Outcome>;
  isClosed(): boolean;
  close(): void;
}

interface Job {
  readonly output: OutputBuffer;
  start(): void;
  settle(outcome: Outcome): void;
}

const NOT_STARTED = "The sandbox did not start. Check the connection, then run again.";
const BROKE_PROTOCOL = "The code was stopped because it interfered with the sandbox.";

export function supervise(connect: Connect): Supervisor {
  let phase: "starting" | "ready" | "closed" = "starting";
  let job: Job | undefined;
  const connection = connect((data) => {
    if (phase !== "closed" && !receive(data)) end({ status: "failed", message: BROKE_PROTOCOL });
  });

  function end(outcome: Outcome): void {
    if (phase !== "closed") connection.close();
    phase = "closed";
    job?.settle(outcome);
  }

  /** Returns `false` for a message that the runtime would never send. */
  function receive(data: unknown): boolean {
    const reply = readReply(data);
    if (reply?.kind === "ready" && phase === "starting") {
      phase = "ready";
      job?.start();
      return true;
    }
    if (!reply || !job) return false;
    switch (reply.kind) {
      case "ready":
        return false;
      case "output":
        return job.output.add({ level: reply.level, text: reply.text });
      case "cut":
        return job.output.cut();
      case "finished":
        job.settle({ status: "finished", value: reply.value });
        return true;
      case "failed":
        job.settle({ status: "failed", message: reply.message });
        return true;
    }
  }

  function ask(request: Request, options: RunOptions): Promise<Outcome> {
    const { signal, timeLimitMs = TIME_LIMIT_MS } = options;
    return new Promise((resolve) => {
      const output = createOutputBuffer(options);
      const stop = (): void => end({ status: "stopped" });
      let timer = setTimeout(() => end({ status: "failed", message: NOT_STARTED }), START_LIMIT_MS);

      function settle(outcome: Outcome): void {
        job = undefined;
        clearTimeout(timer);
        signal?.removeEventListener("abort", stop);
        output.flush();
        resolve(outcome);
      }

      function start(): void {
        clearTimeout(timer);
        timer = setTimeout(() => end({ status: "timed-out", timeLimitMs }), timeLimitMs);
        try {
          connection.send(request);
        } catch (error) {
          settle({ status: "failed", message: `The arguments cannot be cloned. ${String(error)}` });
        }
      }

      job = { output, start, settle };
      signal?.addEventListener("abort", stop);
      if (phase === "closed" || signal?.aborted) stop();
      else if (phase === "ready") start();
    });
  }

  return { ask, isClosed: () => phase === "closed", close: () => end({ status: "stopped" }) };
}
