/** A set on its way into one helper, and what the gatherer asks of a language. */
import type { Node } from "web-tree-sitter";
import type { Member } from "../../decisions/model.ts";
import type { TextEdit } from "../../generator/base/model/result.ts";
import type { DecidedEnum, Decision } from "../decisions/model.ts";

export interface Edit extends TextEdit {
  /** A file that is not there yet starts empty. */
  readonly file: string;
}

/** One test of a value against the set, which a call of the helper can stand for. */
export interface Use {
  /** It runs from the first of these to the last. They are the same unless it is a chain. */
  readonly first: Node;
  readonly last: Node;
  readonly tested: Node;
  readonly isNegated: boolean;
  /** It works the value out more than once. */
  readonly isRepeated: boolean;
  readonly throwsOnNull: boolean;
  readonly isPattern: boolean;
}

export interface Call {
  readonly text: string;
  /** Its loosest operator, if it has one. */
  readonly operator?: "==" | "&&" | "||";
}

/** `helper` is what follows the dot, as `isBlocked()`. */
export type Caller = (helper: string, isNegated: boolean) => Call;

export interface Copy {
  readonly place: Decision;
  readonly uses: readonly (Use & { readonly call: Caller })[];
  /** The declaration of the list, which nothing needs afterwards. */
  readonly spent: Node | undefined;
}

/** A function that does nothing but test its receiver against the set. */
export interface Existing {
  readonly place: Decision;
  readonly name: string;
  /** What follows the dot in a call. */
  readonly selector: string;
  readonly declaration: Node;
  readonly expression: Node;
}

export interface Gathering {
  readonly subject: DecidedEnum;
  readonly members: readonly Member[];
  readonly name: string;
  readonly existing: Existing | undefined;
  readonly copies: readonly Copy[];
  readonly left: readonly { readonly place: Decision; readonly reason: string }[];
}

export interface Written {
  /** The file that has the new helpers. */
  readonly file: string;
  readonly edits: readonly Edit[];
  readonly note?: string | undefined;
}

/** Each string that comes back in place of a result is the reason against it. */
export interface Writer {
  /** A suggested name in the language's own case. */
  spelled(name: string): string;
  selectorOf(name: string): string;
  isKeyword(name: string): boolean;
  isTaken(name: string, subject: DecidedEnum): boolean;
  obstacleOf(subject: DecidedEnum): string | undefined;
  obstacleOfList?(list: Node, declaration: Node | undefined): string | undefined;
  callerOf(use: Use, subject: DecidedEnum): Caller | string;
  /** The helper whose whole body an expression is, and whose receiver it tests. */
  helperAround(
    expression: Node,
    tested: Node,
    subject: DecidedEnum,
  ): Omit<Existing, "place"> | undefined;
  /** Writes the helpers of one enum, and makes exhaustive those that were there. */
  write(subject: DecidedEnum, gatherings: readonly Gathering[]): Written;
  /** Takes out the imports that a file's new text no longer needs. */
  tidied?(before: string, after: string): string;
}

export const UNKNOWN_TYPE = "no declaration tells the type of its value";
export const UNSTEADY = "its value is worked out anew for each comparison";
export const REMINDER = "A new member does not compile until it has an answer here.";
