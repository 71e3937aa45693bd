/** Compares the methods of a generated class with what the compiled enum's methods did. */
import { fieldName } from "../resolve/columns.ts";
import { same } from "./agreement.ts";
import type { Call, CompiledMethod } from "./compilers.ts";

export interface Verdict {
  /** How many calls were compared. None if the class has no such method. */
  readonly compared: number;
  readonly differences: readonly string[];
}

/** An overload may have a number behind its name, so the twin is the one that differs least. */
export function verdictOf(method: CompiledMethod, generated, definition: string, exports): Verdict {
  const own = fieldName({ name: method.name });
  const field = fieldName({ name: method.name, isMethod: true });
  const names = [
    own,
    `${own}2`,
    `${own}3`,
    field,
    `$${field}`,
    field.replace(/^is(.)/, (_, first) => first.toLowerCase()),
  ];
  const verdicts = names.map((name) => compare(method, name, generated, definition, exports));
  const [best] = verdicts
    .filter(({ compared }) => compared > 0)
    .sort((a, b) => a.differences.length - b.differences.length);
  return best ?? { compared: 0, differences: [] };
}

function compare(
  { calls }: CompiledMethod,
  name: string,
  generated,
  definition: string,
  exports,
): Verdict {
  const pattern = new RegExp(`function ${name.replace("$", "")}\\d?\\((.*)\\)`, "g");
  // Another enum of the file may have a function of the same name.
  const own = new RegExp(
    `^export namespace ${generated.name} \\{[^]*?^\\}|^export function \\w+\\(\\w+: ${generated.name}\\b.*`,
    "gm",
  );
  const code = definition.match(own)?.join("\n") ?? "";
  const lists = [...code.matchAll(pattern)].map((match) => match[1]!.split(", "));
  let compared = 0;
  const differences: string[] = [];
  for (const call of calls) {
    // A static method that takes a member first has become that member's.
    const first = call.items[0] as { member?: string } | undefined;
    const isHelper = !call.member && first?.member && !(name in generated);
    const items = call.items.slice(isHelper ? 1 : 0);
    const target = isHelper
      ? generated[first.member!]
      : call.member
        ? generated[call.member]
        : generated;
    if (!target || !(name in target) || (typeof target[name] !== "function" && items.length > 0))
      continue;
    const types =
      lists
        .find(({ length }) => length === items.length + (target === generated ? 0 : 1))
        ?.slice(-items.length) ?? [];
    if (items.some((item, index) => item === null && !types[index]?.includes("| null"))) continue;
    const passed = items.map((item, index) => argumentOf(item, types[index] ?? "", exports));
    compared++;
    const outcome = outcomeOf(() =>
      typeof target[name] === "function" ? target[name](...passed) : target[name],
    );
    if (!agrees(outcome, call))
      differences.push(`${name}(${JSON.stringify(call)}) gives ${outcome.error ?? outcome.result}`);
  }
  return { compared, differences };
}

function argumentOf(item, type: string, exports): unknown {
  if (Array.isArray(item)) {
    const items = item.map((each) => argumentOf(each, type, exports));
    return type.includes("ReadonlySet") ? new Set(items) : items;
  }
  if (item === null || typeof item !== "object") return item;
  if ("integer" in item)
    return type.includes(": long") ? BigInt(item.integer) : Number(item.integer);
  if (!("member" in item)) return Number(item.real);
  return exports[type.match(/\b[A-Z]\w*/g)?.findLast((name) => name in exports) ?? ""]?.[
    item.member
  ];
}

function outcomeOf(work: () => unknown): { result?: unknown; error?: Error } {
  try {
    const result = work();
    return { result: result instanceof Set ? [...result] : result };
  } catch (error) {
    return { error: error as Error };
  }
}

/** An error that the code itself throws must have its message too. */
function agrees({ result, error }: ReturnType<typeof outcomeOf>, call: Call): boolean {
  if (!call.error) return !error && same(result ?? null, call.result);
  return (
    !!error &&
    (!/^Illegal(Argument|State)/.test(call.error) || error.message === (call.message ?? ""))
  );
}
