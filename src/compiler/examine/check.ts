/** What can be asked of a module, and the answers. All of it is plain data. */
import type { Span } from "../../generator/base/model/result.ts";
import type { Bundle } from "../protocol.ts";

/** Why the compiler must refuse some code. An error for another reason proves nothing. */
export type Refusal = "read-only" | "private" | "wrong type";

/** `code` is TypeScript in which every export of the module is in scope. */
export type CodeCheck =
  | { readonly kind: "compiles"; readonly code: string }
  | { readonly kind: "refuses"; readonly code: string; readonly because: Refusal }
  | {
      readonly kind: "gives";
      readonly code: string;
      /** Where this throws, `code` must throw the same class of error. */
      readonly expected: string;
      /** Variables of both, each with code for a list of values. Every combination is tried. */
      readonly inputs?: Readonly<Record<string, string>>;
    }
  | {
      readonly kind: "throws";
      readonly code: string;
      readonly error: string;
      readonly mentions: readonly string[];
    };

export type DeclarationKind = "class" | "enum";
export type Construct = "switch" | "cast";

/** `name` and `within` are exports. `within` takes in the functions and constants that it uses. */
export type StructureCheck =
  | { readonly kind: "declares"; readonly name: string; readonly as: DeclarationKind }
  | { readonly kind: "uses"; readonly within: string; readonly member: string }
  | { readonly kind: "avoids"; readonly within: string; readonly construct: Construct }
  | { readonly kind: "closed"; readonly name: string }
  | { readonly kind: "demands"; readonly name: string }
  | ({ readonly kind: "never-asks"; readonly name: string } & Scope)
  | { readonly kind: "breaks"; readonly within?: string }
  | { readonly kind: "type-checks" }
  | { readonly kind: "keeps-types" };

export interface Scope {
  /** Without it, every declaration of the module. */
  readonly within?: string;
  /** An export that `within` may leave the asking to. */
  readonly except?: string;
  /** Lets a `switch` or a table pass, where another check proves that it covers every member. */
  readonly allowsTables?: boolean;
}

export type Check = (CodeCheck | StructureCheck) & {
  /** The check is made on a copy of the module that has this member too. */
  readonly after?: NewMember;
};

export type Literal = string | number;

export interface NewMember {
  /** An exported enum or class. */
  readonly to: string;
  readonly name: string;
  /** The member to copy. The copy's name replaces this one's in string literals too. */
  readonly like: string;
  /** In a class: other literals to replace in the copy. */
  readonly replacing?: readonly (readonly [from: Literal, to: Literal])[];
  /** In a class: leaves out the argument or property that holds this literal. */
  readonly without?: Literal;
  /** In a class: leaves out every argument but the name. */
  readonly bare?: boolean;
  /** In an enum: its value. Otherwise the compiler numbers it, or its name is its text. */
  readonly value?: Literal;
  /** In an enum: the member to go before. Otherwise it comes last. */
  readonly before?: string;
}

/** Why a check is not met. All of it is plain text, and may quote the module. */
export interface Failure {
  /** A sentence in which `backticks` mark code. */
  readonly message: string;
  /** Given together, as code or a short phrase, where there is something to compare. */
  readonly expected?: string;
  readonly actual?: string;
  /** Where to look, as offsets into the module after `normalizeText`. */
  readonly span?: Span;
}

export type Finding =
  | { readonly status: "met" }
  | { readonly status: "unmet"; readonly failure: Failure }
  /** The check compiles. Running it in `Examination.bundles[bundle]` decides. */
  | { readonly status: "to-run"; readonly bundle: number; readonly span?: Span };

export interface Examination {
  /** One for each check. */
  readonly findings: readonly Finding[];
  /**
   * The entry is the module. Beside it, `./checks` exports `actualN` and, for `gives`, `expectedN`:
   * functions that evaluate check N. They take one value of each list that `inputsN` gives.
   */
  readonly bundles: readonly Bundle[];
}
