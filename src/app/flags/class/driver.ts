import type { FlagSetKit, FlagStatic } from "../../../generator/features/visualize/flag-set-kit.ts";
import type { Driver, Flag, Operation, Reading, SetMethod } from "./answers.ts";

type FlagSet = Record<SetMethod, (...sets: FlagSet[]) => FlagSet> &
  Record<"has" | "hasAny" | "equals", (...sets: FlagSet[]) => boolean> &
  Partial<Flag> & {
    readonly value: number | bigint;
    readonly size: number;
    readonly isEmpty: boolean;
    toId(): string;
  };

type FlagClass = Readonly<Record<string, unknown>>;

/** Puts the page's questions to the class. This runs in the sandbox, so it imports only types. */
export function createDriver(
  declared: FlagClass,
  open: FlagClass,
  { statics, names }: Pick<FlagSetKit, "statics" | "names">,
): Driver {
  const call = (type: FlagClass, name: FlagStatic, ...args: unknown[]): FlagSet =>
    Reflect.apply(type[statics[name]] as () => FlagSet, type, args);
  const all = open[statics.all] as FlagSet;
  const isNarrow = typeof (declared[statics.all] as FlagSet).value === "number";
  const combinations = [...new Set(names.map((name) => open[name] as FlagSet))].filter(
    ({ bit }) => bit === undefined,
  );

  function attempt(read: () => FlagSet): Reading {
    try {
      return { value: BigInt(read().value) };
    } catch (error) {
      return { problem: (error as Error).message };
    }
  }

  function perform(operation: Operation, earlier: readonly unknown[]): FlagSet | boolean {
    if (operation.kind === "static") return open[operation.name] as FlagSet;
    if (operation.kind === "value") return call(open, "fromValue", operation.value);
    const inputs = operation.inputs.map((at) => earlier[at] as FlagSet);
    if (operation.kind === "of") return call(open, "of", ...inputs);
    const [set, ...others] = inputs as [FlagSet, ...FlagSet[]];
    const result = operation.kind === "isEmpty" ? set.isEmpty : set[operation.kind](...others);
    return "negated" in operation && operation.negated ? !result : result;
  }

  return {
    layout: () => ({
      flags: (open[statics.values] as Flag[]).map(({ name, bit, displayName, description }) => ({
        name,
        bit,
        displayName,
        description,
      })),
      combinations: combinations.map(({ name, value }) => ({ name: name!, value: BigInt(value) })),
      all: BigInt(all.value),
    }),
    describe(value) {
      const set = call(open, "fromValue", value);
      const primitive = isNarrow && value <= Number.MAX_SAFE_INTEGER ? Number(value) : value;
      const asDeclared = (): FlagSet => call(declared, "fromValue", primitive);
      const reading = attempt(asDeclared);
      const isKept = reading.problem === undefined && reading.value === value;
      // A set that the declared class refuses is written as the number that it would be given.
      const fallback = typeof primitive === "number" ? primitive : set;
      return {
        value,
        names: String(set),
        json: JSON.stringify(isKept ? asDeclared() : fallback),
        id: set.toId(),
        size: set.size,
        unknown: BigInt(set.without(all).value),
        refusal: reading.problem,
        holds: combinations.map((each) => {
          if (each.isEmpty) return set.isEmpty ? "all" : "none";
          return set.has(each) ? "all" : set.hasAny(each) ? "some" : "none";
        }),
      };
    },
    calculate(operations) {
      const results: (FlagSet | boolean)[] = [];
      for (const operation of operations) results.push(perform(operation, results));
      return results.map((result) =>
        typeof result === "boolean"
          ? result
          : { value: BigInt(result.value), names: String(result) },
      );
    },
    parse(text) {
      const find = (part: string): FlagSet | undefined =>
        call(declared, "tryParse", part) ?? call(open, "tryParse", part, { ignoreCase: true });
      const set = find(text);
      if (set) return BigInt(set.value);
      const parts = text.split(/[|,]/).map((part) => part.trim());
      return parts.find((part) => !find(part)) ?? text;
    },
    fromJSON(json) {
      const reading = attempt(() => call(declared, "fromJSON", json));
      if (reading.problem === undefined || Array.isArray(json)) return reading;
      return attempt(() => call(open, "fromJSON", json));
    },
    fromId: (id) => attempt(() => call(open, "fromId", id)),
  };
}
