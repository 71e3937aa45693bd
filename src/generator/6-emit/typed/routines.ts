/** What every compiled target does with an enum's routines before it prints them. */
import { ownerOf } from "../../../behaviour/dialect.ts";
import { nodesIn } from "../../../behaviour/flow.ts";
import type { Routine } from "../../../behaviour/model.ts";
import type { Described, Refusal } from "../../base/model/model.ts";
import { toIdentifier } from "./spelling.ts";

export interface PlannedRoutine extends Routine {
  readonly identifier: string;
  readonly comments: readonly string[];
}

export interface Routines {
  /** What the model calls the enum. */
  readonly key: string;
  readonly routines: readonly PlannedRoutine[];
  readonly refusals: readonly Refusal[];
}

export function routinesOf(described: Described, claim: (routine: Routine) => string): Routines {
  const { key = "", crossings = [] } = described.behaviour?.() ?? {};
  return {
    key,
    routines: crossings.flatMap((each) =>
      "routine" in each
        ? { ...each.routine, comments: each.comments, identifier: claim(each.routine) }
        : [],
    ),
    refusals: crossings.flatMap((each) => ("refusal" in each ? each.refusal : [])),
  };
}

/** Lean output gets the operations on sets that any routine uses. */
export function withOperations(enums: readonly Described[]): Described[] {
  const behaviours = enums.map(({ behaviour }) => behaviour?.());
  const operations = [...nodesIn(behaviours)].filter((node) => node.kind === "set-operation");
  return enums.map((described, at) => {
    const { model } = described;
    const own = operations.filter(
      ({ items: [set] }) => set && ownerOf(set) === behaviours[at]?.key,
    );
    const used = model.used && new Set([...model.used, ...own.map(({ operation }) => operation)]);
    return { ...described, model: { ...model, used } };
  });
}

/** Whether it is the own `toString` of the enum, which gets a `$` in TypeScript. */
export function isToString({ name, isStatic, parameters, result }: Routine): boolean {
  return (
    name === "$toString" &&
    !isStatic &&
    !parameters[0] &&
    result?.kind === "string" &&
    !result.isNullable
  );
}

/** The lines of the comment that keeps what did not cross. */
export function keptLines({ source }: Refusal): string[] {
  return ["Not translated from the definition:", ...source.split("\n")];
}

/** Gives each variable of a routine an identifier that hides nothing which its body may name. */
export function variablesOf(
  routine: Routine,
  isTaken: (name: string) => boolean,
): Map<string, string> {
  const inner = [...nodesIn([routine.body, routine.overrides])].flatMap((node) =>
    node.kind === "declare" ? node.name : node.kind === "query" ? node.variable : [],
  );
  const given = new Map<string, string>();
  for (const name of new Set([...routine.parameters.map(({ name }) => name), ...inner])) {
    let identifier = /[^_$]/.test(name) ? toIdentifier(name) : "unused";
    while (isTaken(identifier) || [...given.values()].includes(identifier)) identifier += "_";
    given.set(name, identifier);
  }
  return given;
}

export function unusedAmong(variables: ReadonlyMap<string, string>, wanted: string): string {
  return [...variables.values()].includes(wanted) ? unusedAmong(variables, `${wanted}_`) : wanted;
}

/** The lists of parameters that callers may stop at, shortest first, for a language without defaults. */
export function shorterCountsOf({ parameters }: Routine): number[] {
  const least = parameters.findLastIndex(({ usual }) => !usual) + 1;
  return parameters.slice(least).map((_, index) => least + index);
}

/** The private functions and constants that printed code has asked for. */
export class Support {
  readonly #given = new Map<string, { name: string; lines: readonly string[] }>();
  readonly #constants = new Map<string, { name: string; line: string }>();
  readonly #claim: (name: string) => string;

  constructor(claim: (name: string) => string) {
    this.#claim = claim;
  }

  need = (wanted: string, lines: (name: string) => readonly string[]): string => {
    if (!this.#given.has(wanted)) {
      const name = this.#claim(wanted);
      this.#given.set(wanted, { name, lines: lines(name) });
    }
    return this.#given.get(wanted)!.name;
  };

  /** One name may stand for an `int` here and a `double` there, so the whole declaration tells them apart. */
  constant = (wanted: string, declaration: (name: string) => string): string => {
    const key = declaration(wanted);
    if (!this.#constants.has(key)) {
      const name = this.#claim(wanted);
      this.#constants.set(key, { name, line: declaration(name) });
    }
    return this.#constants.get(key)!.name;
  };

  get constants(): string {
    return [...this.#constants.values()].map(({ line }) => line).join("\n");
  }

  get declarations(): string[] {
    return [...this.#given.values()].map(({ lines }) => lines.join("\n"));
  }
}
