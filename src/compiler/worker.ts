import { answer } from "./answer.ts";
import { loadDomLibrary } from "./libraries.ts";
import type { RequestMessage, WorkerMessage } from "./protocol.ts";
import { Workspace } from "./workspace.ts";

function post(message: WorkerMessage): void {
  self.postMessage(message);
}

function describe(error: unknown): string {
  if (error instanceof RangeError && /call stack/i.test(error.message)) {
    return "This code is nested too deeply for the compiler.";
  }
  return error instanceof Error ? error.message : String(error);
}

const workspace = new Workspace(
  () => {
    post({ type: "downloading" });
    return loadDomLibrary().finally(() => post({ type: "working" }));
  },
  (step) => post({ type: "progress", step }),
  (code) => post({ type: "draft", code }),
);

async function onMessage({ data }: MessageEvent<RequestMessage>): Promise<void> {
  try {
    post({ type: "result", result: await answer(workspace, data) });
  } catch (error) {
    post({ type: "error", message: describe(error) });
  }
}

// An emitter's chunk imports this one. A browser that runs it again must not replace the workspace.
if (!self.onmessage) {
  self.onmessage = onMessage;
  post({ type: "ready" });
}
