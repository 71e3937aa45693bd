import { answer } from "../answer.ts";
import { CompilerClient } from "../compiler-client.ts";
import { loadDomLibrary } from "../libraries.ts";
import { Workspace } from "../workspace.ts";

/** A client whose worker is the real service, running on this thread. */
export function inProcessCompiler(loadDom = loadDomLibrary): CompilerClient {
  return new CompilerClient(({ onMessage }) => {
    const workspace = new Workspace(loadDom, undefined, (code) =>
      onMessage({ type: "draft", code }),
    );
    queueMicrotask(() => onMessage({ type: "ready" }));
    return {
      postMessage: (message) =>
        void answer(workspace, structuredClone(message)).then(
          (result) => onMessage({ type: "result", result: structuredClone(result) }),
          (error: Error) => onMessage({ type: "error", message: error.message }),
        ),
      terminate: () => undefined,
    };
  });
}
