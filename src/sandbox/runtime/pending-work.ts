export interface PendingWork {
  /** Resolves once no timer is set and no promise from the platform is open. */
  idle(): Promise<void>;
  /** Clears every timer. */
  cancel(): void;
}

/** Wraps the scope's timers and asynchronous functions, so that a run can wait for them. */
export function trackPendingWork(scope: typeof globalThis): PendingWork {
  type Handler = (...args: unknown[]) => void;
  type SetTimer = (handler: Handler, delay?: number, ...args: unknown[]) => unknown;

  const setOnce: SetTimer = scope.setTimeout.bind(scope);
  const setRepeated: SetTimer = scope.setInterval.bind(scope);
  const clearTimer = scope.clearTimeout.bind(scope) as (id: unknown) => void;
  const pending = new Set<unknown>();
  let wake: (() => void) | undefined;

  function done(work: unknown): void {
    pending.delete(work);
    if (pending.size === 0) wake?.();
  }

  function clear(id: unknown): void {
    clearTimer(id);
    done(id);
  }

  function trackTimer(setTimer: SetTimer): SetTimer {
    return (handler, delay, ...args) => {
      if (typeof handler !== "function") throw new TypeError("A timer needs a function to call.");
      const id = setTimer(() => {
        if (setTimer === setOnce) done(id);
        handler(...args);
      }, delay);
      pending.add(id);
      return id;
    };
  }

  function trackPromises(owner: object, name: string): void {
    const original: unknown = Object.getOwnPropertyDescriptor(owner, name)?.value;
    if (typeof original !== "function" || name === "constructor") return;
    Reflect.set(owner, name, function (this: unknown, ...args: unknown[]): unknown {
      const result: unknown = Reflect.apply(original, this, args);
      if (!(result instanceof Promise)) return result;
      pending.add(result);
      return result.finally(() => done(result));
    });
  }

  Object.assign(scope, {
    setTimeout: trackTimer(setOnce),
    setInterval: trackTimer(setRepeated),
    clearTimeout: clear,
    clearInterval: clear,
  });
  for (const owner of [scope, Object.getPrototypeOf(scope)]) trackPromises(owner, "fetch");
  for (const type of [scope.Blob, scope.Response, scope.SubtleCrypto]) {
    const owner: object = type?.prototype ?? {};
    for (const name of Object.getOwnPropertyNames(owner)) trackPromises(owner, name);
  }

  const nextTask = (): Promise<unknown> => new Promise((resolve) => setOnce(resolve));

  return {
    async idle() {
      do {
        if (pending.size > 0) await new Promise<void>((resolve) => (wake = resolve));
        // Promise chains end within one task; an unhandled rejection is reported in the next.
        await nextTask();
        await nextTask();
      } while (pending.size > 0);
    },
    cancel() {
      for (const id of pending) clear(id);
    },
  };
}
