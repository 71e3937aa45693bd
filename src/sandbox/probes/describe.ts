import type { Derivation, StandInKey } from "../runtime/stand-in.ts";

export interface Description {
  readonly text: string;
  /** Something in the value was left out or cannot be read. */
  readonly isPartial: boolean;
}

/**
 * Writes a whole value on one line, so that equal texts mean equal values. `replace` gives the text
 * for a member. Like all code that runs in the sandbox, this file imports only types.
 */
export function describe(
  root: unknown,
  replace: (value: object) => string | undefined,
): Description {
  const MAX_DEPTH = 20;
  const MAX_YIELDS = 1000;
  const STAND_IN = Symbol.for("stand-in" satisfies StandInKey);
  let objectsLeft = 100_000;
  let isPartial = false;

  function partial(text: string): string {
    isPartial = true;
    return text;
  }

  function show(value: unknown, parents: readonly object[]): string {
    if (typeof value === "string") return JSON.stringify(value);
    if (typeof value === "bigint") return `${value}n`;
    if (typeof value === "function") {
      const derivation: Derivation | undefined = Reflect.get(value, STAND_IN);
      if (!derivation) return partial("[function]");
      if (parents.length > MAX_DEPTH || objectsLeft-- <= 0) return partial("…");
      return `‹${derivation((argument) => show(argument, [...parents, value]))}›`;
    }
    if (typeof value !== "object" || value === null)
      return Object.is(value, -0) ? "-0" : String(value);
    const replaced = replace(value);
    if (replaced !== undefined) return replaced;
    if (parents.includes(value)) return "[circular]";
    if (parents.length > MAX_DEPTH || objectsLeft-- <= 0) return partial("…");

    const child = (item: unknown): string => show(item, [...parents, value]);
    const braces = (items: string[]): string =>
      items.length > 0 ? `{ ${items.join(", ")} }` : "{}";
    if (Array.isArray(value)) return `[${Array.from(value, child).join(", ")}]`;
    if (value instanceof Date) return `Date(${value.toJSON()})`;
    if (value instanceof RegExp || value instanceof URL) return String(value);
    if (value instanceof Set) return `Set ${braces([...value].map(child))}`;
    if (value instanceof Map)
      return `Map ${braces([...value].map(([key, item]) => `${child(key)} => ${child(item)}`))}`;

    const properties = Object.entries(value).map(
      ([key, item]) => `${/^[\w$]+$/.test(key) ? key : JSON.stringify(key)}: ${child(item)}`,
    );
    if (value instanceof Error)
      return `${value.name}: ${value.message}${properties.length > 0 ? ` ${braces(properties)}` : ""}`;
    const prototype: unknown = Object.getPrototypeOf(value);
    if (prototype === null || prototype === Object.prototype) return braces(properties);
    if (parents.length === 0 && Symbol.iterator in value && "next" in value) {
      const items: string[] = [];
      for (const item of value as Iterable<unknown>) {
        if (items.push(items.length < MAX_YIELDS ? child(item) : partial("…")) > MAX_YIELDS) break;
      }
      return `yields ${items.join(", ") || "nothing"}`;
    }
    // An instance may keep state where no one can read it.
    return partial(`${value.constructor?.name || "Object"} ${braces(properties)}`);
  }

  const text = show(root, []);
  return { text, isPartial };
}
