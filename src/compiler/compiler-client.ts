import { MAX_SOURCE_BYTES } from "../generator/base/model/limits.ts";
import { CompilerError } from "./compiler-error.ts";
import { changesBetween, filesToSend, type Files } from "./file-changes.ts";
import { normalizeText } from "./normalize-text.ts";
import type {
  CompilerStatus,
  Params,
  RequestKind,
  RequestMessage,
  Result,
  WorkerMessage,
} from "./protocol.ts";
import { fileNameOf, folderOf } from "./workspace-paths.ts";

export const TIME_LIMIT_MS: number = 20_000;

export interface WorkerListener {
  onMessage(message: WorkerMessage): void;
  onCrash(): void;
}

export interface WorkerPort {
  postMessage(message: RequestMessage): void;
  terminate(): void;
}

interface Job {
  /** Of the jobs with one topic, only the latest is answered. */
  readonly topic: string;
  readonly kind: RequestKind;
  readonly params: Params<RequestKind>;
  /** The files as they were when the request was made, which its offsets refer to. */
  readonly files: Files;
  resolve(result: unknown): void;
  reject(error: CompilerError): void;
}

/** Holds the workspace's files and feeds the worker one request at a time. */
export class CompilerClient {
  readonly #startWorker: (listener: WorkerListener) => WorkerPort;
  readonly #files = new Map<string, string>();
  readonly #oversized = new Set<string>();
  readonly #statusListeners = new Set<() => void>();
  readonly #fileListeners = new Set<(path: string) => void>();
  /** By path, the last input that brought the worker down. It is not sent again. */
  readonly #fatal = new Map<string, { files: Files; error: CompilerError }>();
  #worker: WorkerPort | undefined;
  #loaded = false;
  #sent: Files = new Map();
  #queue: Job[] = [];
  #running: Job | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #status: CompilerStatus = "starting";

  constructor(startWorker: (listener: WorkerListener) => WorkerPort) {
    this.#startWorker = startWorker;
  }

  /**
   * Creates or replaces a file. It is cheap: text travels with the next request. A file can import
   * the others in its folder and below.
   */
  setFile(path: string, text: string): void {
    const normalized = normalizeText(text);
    if (this.#files.get(path) === normalized) return;
    this.#files.set(path, normalized);
    if (isTooLarge(normalized)) this.#oversized.add(path);
    else this.#oversized.delete(path);
    for (const listener of this.#fileListeners) listener(path);
  }

  deleteFile(path: string): void {
    if (!this.#files.delete(path)) return;
    this.#oversized.delete(path);
    this.#fatal.delete(path);
    for (const listener of this.#fileListeners) listener(path);
  }

  /**
   * Asks about the files as they are now. Resolves to `undefined` when a newer request of the same
   * kind for the same file takes its place, and rejects only with a `CompilerError`. Requests that
   * name different `caller`s leave each other alone.
   */
  request<Kind extends RequestKind>(
    kind: Kind,
    params: Params<Kind>,
    caller: string = "page",
  ): Promise<Result<Kind> | undefined> {
    const topic = `${caller} ${kind} ${params.path}`;
    return new Promise<unknown>((resolve, reject) => {
      this.#supersede(topic);
      if (this.#oversized.has(params.path)) return reject(tooLarge(params.path));
      const files = this.#filesBeside(params.path);
      this.#queue.push({ topic, kind, params, files, resolve, reject });
      this.#advance();
    }) as Promise<Result<Kind> | undefined>;
  }

  /** Starts the worker ahead of the first request. Resolves when it has loaded, or has failed to. */
  warmUp(): Promise<void> {
    this.#advance();
    return new Promise((resolve) => {
      const check = (): void => {
        if (this.#status === "starting") return;
        stop();
        resolve();
      };
      const stop = this.subscribe(check);
      check();
    });
  }

  /** With `subscribe`, this fits React's `useSyncExternalStore`. */
  readonly getStatus = (): CompilerStatus => this.#status;

  /** Calls the listener when the status changes, until the returned function is called. */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.#statusListeners.add(listener);
    return () => void this.#statusListeners.delete(listener);
  };

  /** Calls the listener when a file changes, until the returned function is called. */
  onFileChange(listener: (path: string) => void): () => void {
    this.#fileListeners.add(listener);
    return () => void this.#fileListeners.delete(listener);
  }

  #filesBeside(path: string): Files {
    const folder = folderOf(path);
    return new Map(
      [...this.#files].filter(([other]) => other.startsWith(folder) && !this.#oversized.has(other)),
    );
  }

  #supersede(topic: string): void {
    const isStale = (job: Job): boolean => job.topic === topic;
    for (const job of this.#queue.filter(isStale)) job.resolve(undefined);
    this.#queue = this.#queue.filter((job) => !isStale(job));
    if (this.#running && isStale(this.#running)) this.#running.resolve(undefined);
  }

  #advance(): void {
    if (!this.#worker) this.#start();
    while (this.#loaded && !this.#running) {
      const job = this.#queue.shift();
      if (!job) return this.#setStatus("ready");
      const fatal = this.#fatal.get(job.params.path);
      if (fatal && changesBetween(fatal.files, job.files).length === 0) job.reject(fatal.error);
      else this.#send(job);
    }
  }

  #start(): void {
    if (this.#status === "failed") this.#setStatus("starting");
    try {
      const worker: WorkerPort = this.#startWorker({
        onMessage: (message) => this.#worker === worker && this.#receive(message),
        onCrash: () => this.#worker === worker && this.#crashed(),
      });
      this.#worker = worker;
    } catch {
      this.#crashed();
    }
  }

  #send(job: Job): void {
    const files = filesToSend(job.kind, job.params.path, job.files, this.#sent);
    const changes = changesBetween(this.#sent, files);
    this.#sent = files;
    this.#running = job;
    this.#startTimer();
    this.#worker?.postMessage({ changes, kind: job.kind, params: job.params });
    this.#setStatus("busy");
  }

  #startTimer(): void {
    this.#timer = setTimeout(() => {
      const message = `The compiler took more than ${TIME_LIMIT_MS / 1000} seconds on this code and was restarted. Simplify or shorten the code to try again.`;
      this.#restart(new CompilerError("timeout", message));
    }, TIME_LIMIT_MS);
  }

  #receive(message: WorkerMessage): void {
    clearTimeout(this.#timer);
    switch (message.type) {
      case "downloading":
        return;
      case "working":
        return this.#startTimer();
      case "ready":
        this.#loaded = true;
        break;
      case "result":
        this.#running?.resolve(message.result);
        break;
      case "error":
        this.#running?.reject(new CompilerError("request", message.message));
        break;
    }
    this.#running = undefined;
    this.#advance();
  }

  #crashed(): void {
    if (this.#loaded) {
      const message =
        "The compiler crashed on this code and was restarted. Change the code to try again.";
      return this.#restart(new CompilerError("crash", message));
    }
    // Starting again at once would loop while offline, so the next request does it.
    this.#stop();
    const message = "The compiler could not be loaded. Check your connection and reload the page.";
    for (const job of this.#queue.splice(0)) job.reject(new CompilerError("unavailable", message));
    this.#setStatus("failed");
  }

  #restart(error: CompilerError): void {
    const job = this.#running;
    this.#stop();
    if (job) this.#fatal.set(job.params.path, { files: job.files, error });
    job?.reject(error);
    this.#setStatus("restarting");
    this.#advance();
  }

  #stop(): void {
    clearTimeout(this.#timer);
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#running = undefined;
    this.#loaded = false;
    this.#sent = new Map();
  }

  #setStatus(status: CompilerStatus): void {
    if (status === this.#status) return;
    this.#status = status;
    for (const listener of this.#statusListeners) listener();
  }
}

function isTooLarge(text: string): boolean {
  // A UTF-16 unit takes one to three bytes in UTF-8, so most texts need no encoding.
  if (text.length > MAX_SOURCE_BYTES) return true;
  if (text.length * 3 <= MAX_SOURCE_BYTES) return false;
  return new TextEncoder().encode(text).length > MAX_SOURCE_BYTES;
}

function tooLarge(path: string): CompilerError {
  const limit = `${MAX_SOURCE_BYTES / 1024 / 1024} MB`;
  return new CompilerError(
    "too-large",
    `${fileNameOf(path)} is larger than the limit of ${limit}. Keep only the enums and the code that uses them.`,
  );
}
