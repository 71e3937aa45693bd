import type { ConsoleLevel, Program } from "../program.ts";
import type { Reply, Request } from "../protocol.ts";
import type { createConsole } from "./console.ts";
import type { describeError } from "./describe-error.ts";
import type { createInspector } from "./inspector.ts";
import type { Exports, loadProgram } from "./load-program.ts";
import type { createNaming } from "./naming.ts";
import type { trackPendingWork } from "./pending-work.ts";
import type { standInModule } from "./stand-in.ts";
import type { formatTable } from "./table.ts";

export interface RuntimeParts {
  readonly createConsole: typeof createConsole;
  readonly createInspector: typeof createInspector;
  readonly createNaming: typeof createNaming;
  readonly describeError: typeof describeError;
  readonly formatTable: typeof formatTable;
  readonly loadProgram: typeof loadProgram;
  readonly standInModule: typeof standInModule;
  readonly trackPendingWork: typeof trackPendingWork;
}

export interface RuntimeLimits {
  readonly entries: number;
  readonly characters: number;
  readonly errorCharacters: number;
}

/** The worker's main function. It waits for its port, then answers the page's requests. */
export function startRuntime(parts: RuntimeParts, limits: RuntimeLimits): void {
  interface Job {
    entriesLeft: number;
    charactersLeft: number;
    isCut: boolean;
  }

  let origins: Program["origins"];
  const inspect = parts.createInspector(parts.createNaming(), (error) =>
    parts.describeError(error, origins),
  );
  const pendingWork = parts.trackPendingWork(globalThis);
  let send: (reply: Reply) => void;
  let job: Job | undefined;
  let entryExports: Exports = {};

  // Each entry is sent at once: an endless loop may follow, and then nothing more can be sent.
  function print(level: ConsoleLevel, format: () => string): void {
    if (!job || job.isCut) return;
    const text = format();
    if (job.isCut) return;
    if (job.entriesLeft > 0)
      send({ kind: "output", level, text: text.slice(0, job.charactersLeft) });
    job.entriesLeft -= 1;
    job.charactersLeft -= text.length;
    job.isCut = job.entriesLeft < 0 || job.charactersLeft < 0;
    if (job.isCut) send({ kind: "cut" });
  }

  function fail(message: string): void {
    if (!job) return;
    job = undefined;
    pendingWork.cancel();
    send({ kind: "failed", message: message.slice(0, limits.errorCharacters) });
  }

  async function perform(request: Request): Promise<unknown> {
    if (request.kind !== "call") {
      origins = request.program.origins;
      entryExports = (await parts.loadProgram(request.program, parts.standInModule)).exports;
      return request.kind === "evaluate" ? entryExports.default : undefined;
    }
    const { name, args } = request;
    const target = Object.hasOwn(entryExports, name) ? entryExports[name] : undefined;
    if (typeof target === "function") return target(...args);
    throw new TypeError(`The program exports no function named ${JSON.stringify(name)}.`);
  }

  async function answer(request: Request): Promise<void> {
    const own = { entriesLeft: limits.entries, charactersLeft: limits.characters, isCut: false };
    job = own;
    let value: unknown;
    try {
      value = await perform(request);
      await pendingWork.idle();
    } catch (error) {
      if (job === own) fail(`Uncaught ${inspect(error)}`);
    }
    if (job !== own) return;
    try {
      send({ kind: "finished", value });
      job = undefined;
    } catch {
      fail(`The result cannot leave the sandbox, as it is not plain data: ${inspect(value)}`);
    }
  }

  addEventListener("error", (event) => {
    event.preventDefault();
    fail(`Uncaught ${inspect(event.error)}`);
  });
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    fail(`Uncaught (in promise) ${inspect(event.reason)}`);
  });
  addEventListener(
    "message",
    ({ ports: [port] }) => {
      if (!port) return;
      // Bound now, so that code which patches MessagePort later never sees the port.
      send = port.postMessage.bind(port);
      port.onmessage = (event: MessageEvent<Request>): void => void answer(event.data);
      send({ kind: "ready" });
    },
    { once: true },
  );

  Object.assign(globalThis, { console: parts.createConsole(print, inspect, parts.formatTable) });
  // These would let code flood the frame, multiply, or end without an outcome.
  for (const name of ["postMessage", "BroadcastChannel", "Worker", "close"]) {
    Reflect.deleteProperty(globalThis, name);
  }
}
