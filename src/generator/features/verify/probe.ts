/**
 * Probes say what to observe in a module, and never what the answer is: that comes from running the
 * raw code. All of it is plain data that survives `JSON.stringify`.
 */
import type { Span } from "../../base/model/result.ts";

/** A name at the top of a module, exported or not, then properties. */
export type Path = readonly [string, ...string[]];

/** The sandbox answers a specifier that starts with this by a module of stand-ins. */
export type StandInScheme = "stand-in:";

/** A recipe for an argument. Each run makes its own, with its own enum's members. */
export type Sample =
  | { readonly kind: "literal"; readonly value: string | number | boolean | null }
  | { readonly kind: "undefined" }
  | { readonly kind: "bigint"; readonly digits: string }
  | { readonly kind: "date"; readonly iso: string }
  | { readonly kind: "member"; readonly of: Path; readonly name: string }
  | {
      /** The union of some flags. `like` names any flag, from which the empty set is made. */
      readonly kind: "flags";
      readonly of: Path;
      readonly names: readonly string[];
      readonly like: string;
    }
  | { readonly kind: "array" | "set"; readonly items: readonly Sample[] }
  | { readonly kind: "map"; readonly entries: readonly (readonly [Sample, Sample])[] }
  | { readonly kind: "object"; readonly entries: readonly (readonly [string, Sample])[] }
  | { readonly kind: "function" | "promise"; readonly gives: Sample };

/**
 * What to do with the arguments of a case. All but `constant` and `function` take the first for a
 * member. With `calls`, a row or a field holds a function, which is called with the others. With
 * `via`, the method or the field is on what that class's `of` gives for the member.
 */
export type Access =
  | { readonly kind: "value" }
  | { readonly kind: "constant" | "function"; readonly path: Path }
  | { readonly kind: "method"; readonly name: string; readonly via?: Path }
  | { readonly kind: "field"; readonly name: string; readonly via?: Path; readonly calls?: boolean }
  | {
      readonly kind: "row";
      readonly path: Path;
      readonly property?: string;
      readonly calls?: boolean;
    };

/** One thing to observe in one module. */
export interface Task {
  readonly access: Access;
  /** The arguments of each case. */
  readonly cases: readonly (readonly Sample[])[];
  /** Whether a member in the result counts as its value. Where the type names no enum, it does not. */
  readonly givesMembers: boolean;
}

export interface Probe extends Omit<Task, "access"> {
  readonly kind: "enum" | "table" | "helper" | "function" | "constant";
  /** Its name in the definition. */
  readonly title: string;
  readonly span: Span;
  readonly raw: Access;
  readonly generated: Access;
  /** The missing modules and globals that it may use, if any. */
  readonly standIns?: readonly string[];
}

/** A part of the definition that no probe covers. */
export interface Gap {
  readonly title: string;
  readonly span: Span;
  readonly reason: string;
}

/** A task for the generated code whose cases are one member each. */
export interface Column extends Task {
  readonly label: string;
}

export interface MemberTable {
  readonly name: string;
  readonly style: "class" | "plain";
  /** The class beside the values, which holds the fields and methods. */
  readonly infoClass?: string;
  readonly memberNames: readonly string[];
  /** Empty if the enum cannot be reached from the top of the module. */
  readonly columns: readonly Column[];
}

export interface ProbePlan {
  readonly enums: readonly Path[];
  readonly probes: readonly Probe[];
  readonly gaps: readonly Gap[];
  readonly memberTables: readonly MemberTable[];
  /** The missing modules and globals that the file uses anywhere. */
  readonly standIns: readonly string[];
}
