import { CompilerClient, type WorkerListener, type WorkerPort } from "./compiler-client.ts";

export { CompilerError } from "./compiler-error.ts";
export { normalizeText } from "./normalize-text.ts";

/** For the whole of a large project. It starts only if there is one. */
export const projectCompiler: CompilerClient = new CompilerClient(startWorker);

/**
 * The page's compiler. Its worker starts with the first request.
 *
 * @example
 * compiler.setFile(path, text);
 * const result = await compiler.request("generate", { path });
 * if (result === undefined) return; // A newer request took its place.
 */
export const compiler: CompilerClient = new CompilerClient(startWorker, {
  background: projectCompiler,
});

function startWorker(listener: WorkerListener): WorkerPort {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  worker.onmessage = (event): void => listener.onMessage(event.data);
  worker.onerror = (event): void => {
    event.preventDefault();
    listener.onCrash();
  };
  return worker;
}
