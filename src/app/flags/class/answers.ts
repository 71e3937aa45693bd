/** The plain data that passes between the page and a flag set's class in the sandbox. */

export interface Flag {
  readonly name: string;
  readonly bit: number;
  readonly displayName: string | undefined;
  readonly description: string | undefined;
}

export interface Combination {
  readonly name: string;
  readonly value: bigint;
}

export interface Layout {
  readonly flags: readonly Flag[];
  readonly combinations: readonly Combination[];
  /** The union of the flags. */
  readonly all: bigint;
}

export interface Description {
  readonly value: bigint;
  readonly names: string;
  readonly json: string;
  readonly id: string;
  readonly size: number;
  readonly unknown: bigint;
  /** What the class as declared throws for this value. */
  readonly refusal: string | undefined;
  /** How much of each of the layout's combinations the set has. */
  readonly holds: readonly ("all" | "some" | "none")[];
}

export type SetMethod = "with" | "without" | "toggle" | "intersect" | "complement";
export type TestMethod = "has" | "hasAny" | "equals" | "isEmpty";

/** One step of a calculation. `inputs` are the places of earlier steps, the receiver first. */
export type Operation =
  | { readonly kind: "static"; readonly name: string }
  | { readonly kind: "value"; readonly value: bigint }
  | { readonly kind: "of" | SetMethod; readonly inputs: readonly number[] }
  | { readonly kind: TestMethod; readonly inputs: readonly number[]; readonly negated?: boolean };

export type StepResult = boolean | { readonly value: bigint; readonly names: string };

/** What text comes to: a value, perhaps with a word on how it was read, or what is wrong with it. */
export type Reading<Value = bigint> =
  | { readonly value: Value; readonly note?: string; readonly problem?: undefined }
  | { readonly problem: string };

export interface Driver {
  layout(): Layout;
  describe(value: bigint): Description;
  calculate(operations: readonly Operation[]): StepResult[];
  /** Gives the value, or the first part of the text that names nothing. */
  parse(text: string): bigint | string;
  fromJSON(json: number | string | readonly unknown[]): Reading;
  fromId(id: string): Reading;
}
