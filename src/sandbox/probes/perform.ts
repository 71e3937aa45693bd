import type { Access, Path, Sample, Task } from "../../generator/features/verify/probe.ts";
import type { StandInListenerKey } from "../runtime/stand-in.ts";
import type { describe as Describe } from "./describe.ts";
import type { Observation } from "./observation.ts";

/** The names at the top of the module. */
export type Scope = readonly (readonly [name: string, read: () => unknown])[];

/** Runs each case of a task. This runs in the sandbox, so it imports only types. */
export async function perform(
  { access, cases, givesMembers }: Task,
  enumPaths: readonly Path[],
  scope: Scope,
  describe: typeof Describe,
  rewind: () => void,
): Promise<Observation[]> {
  type Holder = Record<PropertyKey, unknown>;
  const MAX_TEXT = 2000;
  // The runtime's message for a use of `undefined` quotes the code, whose names a rewrite changes.
  const RUNTIME_WORDS =
    /^(Cannot (read|destructure) propert|can't access property)|is not (a function|iterable|an object)|is (undefined|null)$/;
  const STAND_IN_LISTENER = Symbol.for("stand-in called" satisfies StandInListenerKey);
  const readers = new Map(scope);
  const missing = new Error();
  let effects: { readonly text: string; readonly key: string }[] = [];

  function find([name, ...properties]: readonly string[]): unknown {
    try {
      return properties.reduce((owner, key) => (owner as Holder)[key], readers.get(name!)?.());
    } catch {
      return undefined;
    }
  }

  function need<Found>(found: Found, name: string): NonNullable<Found> {
    if (found !== undefined && found !== null) return found;
    missing.message = `${name} does not exist`;
    throw missing;
  }

  const classes = enumPaths.map((path) => ({ name: path.at(-1), type: find(path) }));
  const classOf = (value: unknown): string | undefined =>
    classes.find(({ type }) => typeof type === "function" && value instanceof type)?.name;
  const valueOf = (member: unknown): unknown =>
    classOf(member) ? (member as Holder).value : member;
  const byName = (value: object): string | undefined =>
    classOf(value) && `${classOf(value)}.${String(value)}`;
  const byValue = (value: object): string | undefined =>
    classOf(value) && describe(valueOf(value), byName).text;

  function record(label: string, values: readonly unknown[], replace: typeof byName): void {
    const write = (how: typeof byName): string =>
      `${label}(${values.map((each) => describe(each, how).text).join(", ")})`;
    effects.push({ text: write(byName), key: write(replace) });
  }

  function make(sample: Sample): unknown {
    switch (sample.kind) {
      case "literal":
        return sample.value;
      case "undefined":
        return undefined;
      case "bigint":
        return BigInt(sample.digits);
      case "date":
        return new Date(sample.iso);
      case "member":
        return need(find([...sample.of, sample.name]), [...sample.of, sample.name].join("."));
      case "flags": {
        const flag = (name: string): unknown => make({ kind: "member", of: sample.of, name });
        const [like, flags] = [flag(sample.like), sample.names.map(flag)];
        // Bigints take the same operators as numbers.
        const zero = (): number => (like as number) ^ (like as number);
        if (!classOf(like)) return (flags as number[]).reduce((set, each) => set | each, zero());
        const none = call((like as Holder).without, like, [like]);
        return call((none as Holder).with, none, flags);
      }
      case "array":
        return sample.items.map(make);
      case "set":
        return new Set(sample.items.map(make));
      case "map":
        return new Map(sample.entries.map(([key, item]) => [make(key), make(item)]));
      case "object":
        return Object.fromEntries(sample.entries.map(([key, item]) => [key, make(item)]));
      case "promise":
        return Promise.resolve(make(sample.gives));
      case "function":
        return (...args: unknown[]) => (record("callback", args, byValue), make(sample.gives));
    }
  }

  function call(target: unknown, owner: unknown, args: readonly unknown[]): unknown {
    return Reflect.apply(target as () => unknown, owner, args);
  }

  function infoOf(path: Path, value: unknown): unknown {
    const type = need(find(path), path.join(".")) as Holder;
    return call(need(type.of, `${path.join(".")}.of`), type, [value]);
  }

  function use(how: Access, args: readonly unknown[]): unknown {
    const [first, ...rest] = args;
    const member = ("via" in how && how.via ? infoOf(how.via, first) : first) as Holder;
    const held = (value: unknown): unknown =>
      "calls" in how && how.calls && value ? call(value, undefined, rest) : value;
    switch (how.kind) {
      case "value":
        return valueOf(member);
      case "constant":
        return find(how.path);
      case "function":
        return call(need(find(how.path), how.path.join(".")), find(how.path.slice(0, -1)), args);
      case "method":
        return call(need(member[how.name], `The method ${how.name}`), member, rest);
      case "field":
        return held(member[how.name]);
      case "row": {
        const table = need(find(how.path), how.path.join(".")) as Holder;
        const key = valueOf(member) as string;
        const isMap = table instanceof Map;
        const row = isMap ? (table.has(member) ? table.get(member) : table.get(key)) : table[key];
        return held(how.property === undefined ? row : (row as Holder | undefined)?.[how.property]);
      }
    }
  }

  async function observe(samples: readonly Sample[]): Promise<Observation> {
    effects = [];
    rewind();
    const replace = givesMembers ? byValue : byName;
    let ending: Observation["ending"] = "returned";
    let result: unknown;
    let compared;
    let text: string;
    try {
      const args = samples.map(make);
      const before = describe(args, byValue).text;
      result = await use(access, args);
      // An iterator can be read only once, and may throw when it is.
      compared = describe(result, replace);
      text = compared.text.startsWith("yields ") ? compared.text : describe(result, byName).text;
      if (describe(args, byValue).text !== before) record("arguments afterwards: ", args, byValue);
    } catch (error) {
      ending = error === missing ? "missing" : "threw";
      const isSlip = error instanceof TypeError && RUNTIME_WORDS.test(error.message);
      compared = describe(isSlip ? new TypeError() : error, byValue);
      text = error === missing ? missing.message : describe(error, byName).text;
    }
    const cut = (long: string): string =>
      long.length > MAX_TEXT ? `${long.slice(0, MAX_TEXT)}…` : long;
    return {
      ending,
      text: cut(text),
      effects: cut(effects.map((each) => each.text).join("\n")),
      key: JSON.stringify([ending, compared.text, effects.map(({ key }) => key)]),
      isPartial: compared.isPartial,
    };
  }

  const realConsole = globalThis.console;
  const recorders = Object.keys(realConsole).map((name) => [
    name,
    (...args: unknown[]) => record(`console.${name}`, args, byName),
  ]);
  const originals = { ...realConsole };
  Object.assign(realConsole, Object.fromEntries(recorders));
  Reflect.set(globalThis, STAND_IN_LISTENER, (call: unknown) => record("stand-in", [call], byName));
  try {
    const observations: Observation[] = [];
    for (const samples of cases) observations.push(await observe(samples));
    return observations;
  } finally {
    Object.assign(realConsole, originals);
    Reflect.deleteProperty(globalThis, STAND_IN_LISTENER);
  }
}
