import type { describe as Describe } from "../sandbox/probes/describe.ts";

export interface Evaluation {
  /** The value on one line, or the error's name and message. */
  readonly actual: string;
  readonly expected?: string;
  readonly isEqual: boolean;
  /** For an error that was thrown: its class, then the classes that this extends. */
  readonly thrown?: { readonly classes: readonly string[]; readonly message: string };
}

/** Evaluates one check. This runs in the sandbox, so it imports only types. */
export function evaluateCheck(
  index: number,
  checks: Record<string, (() => unknown) | undefined>,
  attempt: Record<string, unknown>,
  describe: typeof Describe,
): Evaluation {
  /** A member goes by its name, so that a copy of one never reads the same. */
  function memberName(value: object): string | undefined {
    for (const [owner, type] of Object.entries(attempt)) {
      if (typeof type !== "function" || !type.prototype || !(value instanceof type)) continue;
      const found = Object.entries(type).find(([, held]) => held === value);
      if (found) return `${owner}.${found[0]}`;
    }
    return undefined;
  }

  let expected: string | undefined;
  try {
    const readExpected = checks[`expected${index}`];
    const wanted = readExpected?.();
    expected = readExpected && describe(wanted, memberName).text;
    const value = checks[`actual${index}`]!();
    const { text, isPartial } = describe(value, memberName);
    return {
      actual: text,
      expected,
      isEqual: value === wanted || (!isPartial && text === expected),
    };
  } catch (error) {
    const classes: string[] = [];
    for (let at = Object(error); (at = Object.getPrototypeOf(at));)
      classes.push(at.constructor.name);
    const message = error instanceof Error ? error.message : describe(error, memberName).text;
    const actual = error instanceof Error ? `${error.name}: ${message}` : message;
    return { actual: `throws ${actual}`, expected, isEqual: false, thrown: { classes, message } };
  }
}
