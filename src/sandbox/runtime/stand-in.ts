/** Writes how a stand-in came about, such as `z.string().min(1)`. `show` writes an argument. */
export type Derivation = (show: (value: unknown) => string) => string;

/** The key, for `Symbol.for`, of a stand-in's `Derivation`. */
export type StandInKey = "stand-in";

/** The key, for `Symbol.for`, of a global function that is told of each call of a stand-in. */
export type StandInListenerKey = "stand-in called";

/**
 * Takes the place of a module that the page cannot load. Whatever is read from it can be read from,
 * called, constructed and extended in turn, and does nothing but remember how it came about.
 */
export function standInModule(specifier: string): Record<string, unknown> {
  const DERIVATION = Symbol.for("stand-in" satisfies StandInKey);
  const LISTENER = Symbol.for("stand-in called" satisfies StandInListenerKey);

  function brief(value: unknown): string {
    if (typeof value === "function") return Reflect.get(value, DERIVATION)?.(brief) ?? "[function]";
    try {
      return JSON.stringify(value) ?? String(value);
    } catch {
      return "…";
    }
  }

  function standIn(derivation: Derivation): object {
    const parts = new Map<string, object>();
    const text = (): string => `‹${derivation(brief)}›`;

    function part(key: string): object {
      const step = /^\d+$/.test(key) ? `[${key}]` : `.${key}`;
      if (!parts.has(key))
        parts.set(
          key,
          standIn((show) => derivation(show) + step),
        );
      return parts.get(key)!;
    }

    function called(prefix: string, args: readonly unknown[]): object {
      const result = standIn(
        (show) => `${prefix}${derivation(show)}(${args.map((each) => show(each)).join(", ")})`,
      );
      Reflect.get(globalThis, LISTENER)?.(result);
      return result;
    }

    const target = function (): void {};
    for (const key of ["name", "length"]) Reflect.deleteProperty(target, key);
    const proxy: object = new Proxy(target, {
      get(_, key, receiver) {
        if (Object.hasOwn(target, key)) return Reflect.get(target, key);
        // A subclass inherits the stand-in's statics, but is no stand-in itself.
        if (key === DERIVATION) return receiver === proxy ? derivation : undefined;
        if (key === Symbol.toPrimitive || key === "toJSON") return text;
        // Enough for the pair that a hook returns, and a loop still ends.
        if (key === Symbol.iterator) return () => [part("0"), part("1")].values();
        // With a `then`, awaiting it would never end.
        return typeof key === "symbol" || key === "then" ? undefined : part(key);
      },
      apply: (_, __, args) => called("", args),
      construct: (_, args, type) =>
        type === proxy ? called("new ", args) : Reflect.construct(Object, [], type),
    });
    return proxy;
  }

  const exported = new Map<string | symbol, unknown>([
    ["__esModule", true],
    ["then", undefined],
  ]);
  return new Proxy(
    {},
    {
      get(_, key) {
        if (typeof key === "string" && !exported.has(key))
          exported.set(
            key,
            standIn(() => (key === "default" ? specifier : key)),
          );
        return exported.get(key);
      },
    },
  );
}
