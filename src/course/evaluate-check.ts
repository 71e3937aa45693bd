import type { describe as Describe } from "../sandbox/probes/describe.ts";

export interface Evaluation {
  /** The value on one line, or the error's name and message. */
  readonly actual: string;
  readonly expected?: string;
  readonly isEqual: boolean;
  /** For a check with inputs: the first values for which it fails. */
  readonly given?: readonly string[];
  /** For an error that was thrown: its class, then the classes that this extends. */
  readonly thrown?: { readonly classes: readonly string[]; readonly message: string };
}

/** Evaluates one check. This runs in the sandbox, so it imports only types. */
export function evaluateCheck(
  index: number,
  checks: Record<string, ((...values: unknown[]) => unknown) | undefined>,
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

  function evaluate(values: readonly unknown[]): Evaluation {
    let wanted: unknown;
    let wantedError: string | undefined;
    const readExpected = checks[`expected${index}`];
    try {
      wanted = readExpected?.(...values);
    } catch (error) {
      wantedError = (error as Error).name;
    }
    const expected = wantedError
      ? `throws ${wantedError}`
      : readExpected && describe(wanted, memberName).text;
    try {
      const value = checks[`actual${index}`]!(...values);
      const { text, isPartial } = describe(value, memberName);
      const isEqual = !wantedError && (value === wanted || (!isPartial && text === expected));
      return { actual: text, expected, isEqual };
    } catch (error) {
      const failure = failureOf(error);
      // The expected value uses the attempt too, and a fault there must not count as a match.
      const isAsked = wantedError !== undefined && wantedError !== "TypeError";
      return {
        ...failure,
        expected,
        isEqual: isAsked && failure.thrown!.classes.includes(wantedError!),
      };
    }
  }

  function failureOf(error: unknown): Evaluation {
    const classes: string[] = [];
    for (let at = Object(error); (at = Object.getPrototypeOf(at));)
      classes.push(at.constructor.name);
    const message = error instanceof Error ? error.message : describe(error, memberName).text;
    const actual = error instanceof Error ? `${error.name}: ${message}` : message;
    return { actual: `throws ${actual}`, isEqual: false, thrown: { classes, message } };
  }

  try {
    const lists = checks[`inputs${index}`]?.() as unknown[][] | undefined;
    if (!lists) return evaluate([]);
    const cases = lists.reduce<unknown[][]>(
      (rows, list) => rows.flatMap((row) => list.map((value) => [...row, value])),
      [[]],
    );
    for (const values of cases) {
      const result = evaluate(values);
      if (!result.isEqual)
        return { ...result, given: values.map((value) => describe(value, memberName).text) };
    }
    return { actual: `${cases.length} cases`, isEqual: cases.length > 0 };
  } catch (error) {
    return failureOf(error);
  }
}
