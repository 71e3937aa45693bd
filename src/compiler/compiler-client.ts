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
import { isLargeProject, sizeError } from "./sizes.ts";
import { folderOf, wholePathOf } from "./workspace-paths.ts";

export const TIME_LIMIT_MS: number = 20_000;
const PROJECT_TIME_LIMIT_MS = 300_000;

/** These serve an editor. They look at one file, however large its project is. */
const FOR_EDITING: ReadonlySet<RequestKind> = new Set([
  "completionDetails",
  "completions",
  "declaration",
  "diagnostics",
  "hover",
  "quickFixes",
  "renameFile",
  "setTag",
  "signatureHelp",
  "transpile",
]);

export interface ClientOptions {
  /** Takes the requests about the whole of a large project, so that typing never waits for them. */
  readonly background?: CompilerClient;
}

export interface RequestOptions {
  /** Texts that replace those of their files for this request, which waits for them. Never rejects. */
  readonly instead?: Promise<Files> | undefined;
  /** Gets what `generate` has written, while it is still checking that. */
  readonly onDraft?: ((code: string) => void) | undefined;
}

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
  readonly onDraft: RequestOptions["onDraft"];
  resolve(result: unknown): void;
  reject(error: CompilerError): void;
}

/** Holds the workspace's files and feeds the worker one request at a time. */
export class CompilerClient {
  readonly #startWorker: (listener: WorkerListener) => WorkerPort;
  readonly #files = new Map<string, string>();
  readonly #options: ClientOptions;
  readonly #oversized = new Map<string, CompilerError>();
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
  #step: string | undefined;

  constructor(startWorker: (listener: WorkerListener) => WorkerPort, options: ClientOptions = {}) {
    this.#startWorker = startWorker;
    this.#options = options;
  }

  /**
   * Creates or replaces a file. It is cheap: text travels with the next request. A file can import
   * the others in its folder and below. A file of a project is set only through the whole text.
   */
  setFile(path: string, text: string): void {
    if (wholePathOf(path) !== path) return;
    const normalized = normalizeText(text);
    if (this.#files.get(path) === normalized) return;
    this.#files.set(path, normalized);
    const error = sizeError(path, normalized);
    if (error) this.#oversized.set(path, error);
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
    { instead, onDraft }: RequestOptions = {},
  ): Promise<Result<Kind> | undefined> {
    const { background } = this.#options;
    const text = this.#files.get(params.path) ?? "";
    if (background && !FOR_EDITING.has(kind) && isLargeProject(text)) {
      background.setFile(params.path, text);
      return background.request(kind, params, caller);
    }
    const path = wholePathOf(params.path);
    const topic = `${caller} ${kind} ${params.path}`;
    return new Promise<unknown>((resolve, reject) => {
      this.#supersede(topic);
      if (this.#oversized.has(path)) return reject(this.#oversized.get(path));
      const files = this.#filesBeside(path);
      const enqueue = (texts: Files): void => {
        this.#queue.push({ topic, kind, params, files: texts, onDraft, resolve, reject });
        this.#advance();
      };
      if (!instead) return enqueue(files);
      void instead.then((others) => {
        this.#supersede(topic);
        enqueue(new Map([...files, ...others]));
      });
    }) as Promise<Result<Kind> | undefined>;
  }

  /** Ends the worker, and rejects all that was asked. The next request starts another. */
  cancel(): void {
    const jobs = [...(this.#running ? [this.#running] : []), ...this.#queue.splice(0)];
    this.#stop();
    const message = "The work on this project was cancelled. The next edit starts it again.";
    for (const job of jobs) job.reject(new CompilerError("cancelled", message));
    this.#setStatus("starting");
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

  /** What the running request is at, if it tells. */
  readonly getStep = (): string | undefined => (this.#running ? this.#step : undefined);

  /** Calls the listener when the status or the step changes, until the returned function is called. */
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
    const files = filesToSend(job.kind, wholePathOf(job.params.path), job.files, this.#sent);
    const changes = changesBetween(this.#sent, files);
    this.#sent = files;
    this.#running = job;
    this.#step = undefined;
    this.#startTimer();
    this.#worker?.postMessage({ changes, kind: job.kind, params: job.params });
    this.#setStatus("busy");
  }

  #startTimer(): void {
    const isLarge = [...(this.#running?.files.values() ?? [])].some(isLargeProject);
    const timeLimitMs = isLarge ? PROJECT_TIME_LIMIT_MS : TIME_LIMIT_MS;
    this.#timer = setTimeout(() => {
      const message = `The compiler took more than ${timeLimitMs / 1000} seconds on this code and was restarted. Simplify or shorten the code to try again.`;
      this.#restart(new CompilerError("timeout", message));
    }, timeLimitMs);
  }

  #receive(message: WorkerMessage): void {
    if (message.type === "draft") return this.#running?.onDraft?.(message.code);
    if (message.type === "progress") {
      this.#step = message.step;
      return this.#statusListeners.forEach((listener) => listener());
    }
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
