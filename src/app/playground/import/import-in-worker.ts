import type { ImportResult } from "../../../importers/import.ts";
import type { LanguageName } from "../../../importers/languages.ts";

export interface ImportRequest {
  readonly text: string;
  readonly language: LanguageName;
}

export type ImportReply = ImportResult | { readonly failure: "download" | "crash" };

/** Imports are rare, so each has a worker of its own, and its memory goes with it. */
export function importInWorker(
  request: ImportRequest,
  signal: AbortSignal,
): Promise<ImportReply | undefined> {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  return new Promise<ImportReply | undefined>((resolve) => {
    worker.onmessage = ({ data }: MessageEvent<ImportReply>) => resolve(data);
    worker.onerror = () => resolve({ failure: "download" });
    signal.addEventListener("abort", () => resolve(undefined));
    worker.postMessage(request);
  }).finally(() => worker.terminate());
}
