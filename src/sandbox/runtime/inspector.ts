import type { Naming } from "./naming.ts";
import type { Derivation, StandInKey } from "./stand-in.ts";

/** Prints any value and never throws. `nested` asks for the short form used inside others. */
export type Inspect = (value: unknown, position?: "top" | "nested") => string;

export function createInspector(naming: Naming, describeError: (error: Error) => string): Inspect {
  const MAX_DEPTH = 4;
  const MAX_ITEMS = 100;
  const MAX_STRING = 10_000;
  const MAX_OBJECTS = 2000;
  const LINE_WIDTH = 80;
  const STAND_IN = Symbol.for("stand-in" satisfies StandInKey);

  interface Place {
    readonly parents: readonly object[];
    readonly isTop: boolean;
    /** Shared by the whole value, so that a wide and deep one stays cheap. */
    readonly budget: { objects: number };
  }

  function quote(text: string): string {
    const rest = text.length - MAX_STRING;
    return JSON.stringify(text.slice(0, MAX_STRING)) + (rest > 0 ? `… ${rest} more` : "");
  }

  function enclose(label: string, brackets: "{}" | "[]", items: readonly string[]): string {
    const open = (label && `${label} `) + brackets.charAt(0);
    const close = brackets.charAt(1);
    const pad = brackets === "{}" && items.length > 0 ? " " : "";
    const line = open + pad + items.join(", ") + pad + close;
    if (items.length === 0 || (line.length <= LINE_WIDTH && !line.includes("\n"))) return line;

    const canShareLines = brackets === "[]" && items.every((item) => item.length <= 16);
    const lines: string[] = [];
    for (const item of items) {
      const last = lines.at(-1);
      if (canShareLines && last !== undefined && last.length + item.length < LINE_WIDTH - 4) {
        lines[lines.length - 1] = `${last}, ${item}`;
      } else {
        lines.push(item);
      }
    }
    return `${open}\n  ${lines.join(",\n").replaceAll("\n", "\n  ")}\n${close}`;
  }

  function list<T>(items: Iterable<T>, size: number, print: (item: T) => string): string[] {
    const printed: string[] = [];
    for (const item of items) {
      if (printed.length === MAX_ITEMS) return [...printed, `… ${size - MAX_ITEMS} more`];
      printed.push(print(item));
    }
    return printed;
  }

  function properties(value: object, inside: Place, hidden: readonly PropertyKey[] = []): string[] {
    const keys = Reflect.ownKeys(value).filter(
      (key) => !hidden.includes(key) && Object.prototype.propertyIsEnumerable.call(value, key),
    );
    return list(keys, keys.length, (key) => {
      const { get, set, value: held } = Object.getOwnPropertyDescriptor(value, key) ?? {};
      const shown = get ? "[Getter]" : set ? "[Setter]" : show(held, inside);
      if (typeof key === "symbol") return `[${String(key)}]: ${shown}`;
      return `${/^([\p{L}$_][\p{L}\d$_]*|\d+)$/u.test(key) ? key : quote(key)}: ${shown}`;
    });
  }

  function showError(error: Error, inside: Place): string {
    const extras = properties(error, inside, ["name", "message", "stack", "cause"]);
    if (error instanceof AggregateError) extras.push(`errors: ${show(error.errors, inside)}`);
    const text = describeError(error);
    const cause = "cause" in error ? `\nCaused by: ${show(error.cause, inside)}` : "";
    return text + (extras.length > 0 ? ` ${enclose("", "{}", extras)}` : "") + cause;
  }

  function showContents(value: object, name: string, inside: Place): string {
    const child = (item: unknown): string => show(item, inside);
    if (value instanceof Error) return showError(value, inside);
    if (Array.isArray(value) || (ArrayBuffer.isView(value) && !(value instanceof DataView))) {
      const array = value as unknown[];
      const items = list(array.keys(), array.length, (at) =>
        at in array ? child(array[at]) : "<empty>",
      );
      return enclose(name === "Array" ? "" : `${name}(${array.length})`, "[]", items);
    }
    if (value instanceof Map) {
      const items = list(value, value.size, ([key, held]) => `${child(key)} => ${child(held)}`);
      return enclose(`${name}(${value.size})`, "{}", items);
    }
    if (value instanceof Set) {
      return enclose(`${name}(${value.size})`, "{}", list(value, value.size, child));
    }
    if (value instanceof String || value instanceof Number || value instanceof Boolean) {
      return `${name}(${child(value.valueOf())})`;
    }
    const tag: unknown = Reflect.get(value, Symbol.toStringTag);
    const label = name !== "Object" ? name : typeof tag === "string" ? tag : "";
    return enclose(label, "{}", properties(value, inside));
  }

  function showObject(value: object, { parents, isTop, budget }: Place): string {
    const inside: Place = { parents: [...parents, value], isTop: false, budget };
    const flagSet = naming.flagSetName(value);
    if (flagSet !== undefined) return flagSet;
    const member = naming.memberName(value);
    if (member !== undefined) {
      return isTop ? enclose(member, "{}", properties(value, inside, ["name", "ordinal"])) : member;
    }
    if (value instanceof Date) return isNaN(value.getTime()) ? "Invalid Date" : value.toISOString();
    if (value instanceof RegExp || value instanceof URL) return String(value);
    if (parents.includes(value)) return "[Circular]";
    const name = naming.className(value);
    if (parents.length > MAX_DEPTH || budget.objects-- <= 0) return `[${name}]`;
    return showContents(value, name, inside);
  }

  function showFunction(value: object, { parents, budget }: Place): string {
    const derivation: Derivation | undefined = Reflect.get(value, STAND_IN);
    if (derivation) {
      if (parents.length > MAX_DEPTH || budget.objects-- <= 0) return "‹…›";
      const inside: Place = { parents: [...parents, value], isTop: false, budget };
      return `‹${derivation((argument) => show(argument, inside))}›`;
    }
    const isClass = /^class\b/.test(Function.prototype.toString.call(value));
    return `[${isClass ? "class" : "function"} ${naming.functionName(value) || "(anonymous)"}]`;
  }

  function show(value: unknown, place: Place): string {
    if (typeof value === "string") return quote(value);
    if (typeof value === "bigint") return `${value}n`;
    if (Object.is(value, -0)) return "-0";
    try {
      if (typeof value === "function") return showFunction(value, place);
      return typeof value === "object" && value !== null ? showObject(value, place) : String(value);
    } catch {
      // A revoked proxy, or an object that only poses as a built-in one.
      return "[Unreadable]";
    }
  }

  return (value, position = "top") =>
    show(value, { parents: [], isTop: position === "top", budget: { objects: MAX_OBJECTS } });
}
