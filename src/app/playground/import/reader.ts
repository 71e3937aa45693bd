/** Feeds the reader's worker one text at a time. The worker lives until `stopReader`. */
import { isLargeProject } from "../../../compiler/sizes.ts";
import { LANGUAGES, type LanguageName } from "../../../importers/languages.ts";
import type { ReadReply, ReadRequest } from "./protocol.ts";

interface Job {
  readonly request: ReadRequest;
  resolve(reply: ReadReply | undefined): void;
}

/** The first request also downloads a grammar. */
const TIMEOUT_MS = 60_000;
const PROJECT_TIMEOUT_MS = 300_000;

let worker: Worker | undefined;
let running: Job | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
const waiting = new Map<string, Job>();

/** Gives `undefined` if a newer request of the same caller takes its place, or the reader stops. */
export function read(request: ReadRequest, caller: string): Promise<ReadReply | undefined> {
  return new Promise((resolve) => {
    waiting.get(caller)?.resolve(undefined);
    waiting.set(caller, { request, resolve });
    advance();
  });
}

export function stopReader(): void {
  for (const job of waiting.values()) job.resolve(undefined);
  waiting.clear();
  finish(undefined);
}

export function failureText(
  failure: Extract<ReadReply, { failure: unknown }>["failure"],
  language: LanguageName,
): string {
  const cause = {
    download: "could not be loaded. Check your connection and try again.",
    crash: "failed on this text. Try the enum alone.",
    timeout: "took too long over this text. Try fewer files, or the command line.",
  }[failure];
  return `The ${LANGUAGES[language].label} reader ${cause}`;
}

function advance(): void {
  const [next] = waiting;
  if (running || !next) return;
  waiting.delete(next[0]);
  running = next[1];
  if (!worker) {
    worker = new Worker(new URL("./reader-worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<ReadReply>) => finish(data);
    worker.onerror = () => finish({ failure: "download" });
  }
  const limit = isLargeProject(running.request.text) ? PROJECT_TIMEOUT_MS : TIMEOUT_MS;
  timer = setTimeout(() => finish({ failure: "timeout" }), limit);
  worker.postMessage(running.request);
}

/** A parser that has failed may be in any state, so its worker goes. */
function finish(reply: ReadReply | undefined): void {
  clearTimeout(timer);
  if (!reply || "failure" in reply) {
    worker?.terminate();
    worker = undefined;
  }
  running?.resolve(reply);
  running = undefined;
  advance();
}
