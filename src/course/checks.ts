/** What a lesson's `lesson.ts` is written with. docs/contributing/writing-lessons.md is the guide. */
import type {
  Check,
  Construct,
  DeclarationKind,
  NewMember,
  Refusal,
  Scope,
} from "../compiler/examine/check.ts";
import type { Goal } from "./goal.ts";

export { nearTexts, range, textsOf } from "./inputs.ts";
export type { LessonPlan } from "./lesson.ts";

type Data = string | number | bigint | boolean | null | undefined | readonly Data[];

export function goal(title: string, ...checks: (Check | readonly Check[])[]): Goal {
  return { title, checks: checks.flat() };
}

/** The code compiles, and its last statement has this value. */
export function gives(code: string, value: Data): Check {
  return same(code, sourceOf(value));
}

/** Like `gives`, with the value written as code. Members are compared by identity. */
export function same(code: string, expected: string): Check {
  return { kind: "gives", code, expected };
}

/**
 * Like `same`, for every combination of the inputs: variables, each with its values or code for
 * them. Where `expected` throws, the code must throw that class of error.
 */
export function forAll(
  inputs: Readonly<Record<string, string | readonly Data[]>>,
  code: string,
  expected: string,
): Check {
  const lists = Object.entries(inputs).map(([name, list]): [string, string] => [
    name,
    typeof list === "string" ? list : sourceOf(list),
  ]);
  return { kind: "gives", code, expected, inputs: Object.fromEntries(lists) };
}

/** The code compiles, and throws an error of this class whose message holds each of the texts. */
export function throws(code: string, error: string = "Error", ...mentions: string[]): Check {
  return { kind: "throws", code, error, mentions };
}

export function compiles(code: string): Check {
  return { kind: "compiles", code };
}

/** The code does not compile, for this reason. */
export function refuses(code: string, because: Refusal): Check {
  return { kind: "refuses", code, because };
}

export function declares(name: string, as: DeclarationKind): Check {
  return { kind: "declares", name, as };
}

/** The export refers to `Class.member` or a function, itself or through the functions that it calls. */
export function uses(within: string, member: string): Check {
  return { kind: "uses", within, member };
}

/** Neither the export nor a function that it calls has this construct. `x!` is a cast. */
export function avoids(within: string, construct: Construct): Check {
  return { kind: "avoids", within, construct };
}

/** No code in the scope compares with members of this class or enum, lists some, or has a table of them. */
export function neverAsks(name: string, scope: Scope = {}): Check {
  return { kind: "never-asks", name, ...scope };
}

/** No parameter of the constructor or of a factory, and no property of one, may be left out. */
export function demandsAnswers(name: string): Check {
  return { kind: "demands", name };
}

/** What the lesson on the first class taught, for each later one that has such a class. */
export function staysClosed(name: string): Goal {
  return goal(`\`${name}\` is closed: other code can make or change no instance`, {
    kind: "closed",
    name,
  });
}

/** Makes the checks on a copy of the attempt that has one more member. */
export function afterAdding(member: NewMember, ...checks: Check[]): Check[] {
  return checks.map((check) => ({ ...check, after: member }));
}

/** Adding the member causes a compile error: anywhere, or else in each of the exports given. */
export function notices(member: NewMember, ...within: string[]): Check[] {
  const places = within.length > 0 ? within : [undefined];
  return places.map((place) => ({ kind: "breaks", within: place, after: member }));
}

function sourceOf(value: Data): string {
  if (Array.isArray(value)) return `[${value.map(sourceOf).join(", ")}]`;
  if (typeof value === "bigint") return `${value}n`;
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}
