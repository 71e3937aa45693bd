import { CompilerClient } from "./compiler-client.ts";

export { CompilerError } from "./compiler-error.ts";
export { normalizeText } from "./normalize-text.ts";

/**
 * The page's one compiler. Its worker starts with the first request.
 *
 * @example
 * compiler.setFile(path, text);
 * const result = await compiler.request("generate", { path });
 * if (result === undefined) return; // A newer request took its place.
 */
export const compiler: CompilerClient = new CompilerClient((listener) => {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  worker.onmessage = (event): void => listener.onMessage(event.data);
  worker.onerror = (event): void => {
    event.preventDefault();
    listener.onCrash();
  };
  return worker;
});
