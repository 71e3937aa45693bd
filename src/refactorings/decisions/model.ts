/** The model of `src/decisions` with tree-sitter's nodes, and what the finder asks of a language. */
import type { Node } from "web-tree-sitter";
import type * as neutral from "../../decisions/model.ts";
import type { NamedText } from "../../text/joined-text.ts";

export interface ParsedFile extends NamedText {
  readonly root: Node;
}

export interface Enum extends neutral.Subject {
  readonly node: Node;
}

export interface Naming {
  readonly subject: Enum;
  readonly member: neutral.Member;
}

/** An expression that asks whether a value is one of some others, which need not be members. */
export interface Question {
  readonly node: Node;
  readonly tested: Node;
  readonly candidates: readonly Node[];
  readonly isNegated: boolean;
  /** `call` is a method of the value. `part` is a pattern for a part of a value, and names no value. */
  readonly form: "operator" | "call" | "pattern" | "part";
}

export interface Test extends Question {
  readonly subject: Enum;
  readonly members: readonly neutral.Member[];
}

export interface Arm {
  readonly labels: readonly Node[];
  /** It would take a new member. */
  readonly isDefault: boolean;
  readonly isGuarded: boolean;
  /** Empty where it falls through to the next. */
  readonly body: readonly Node[];
}

export interface Branching {
  readonly tested: Node;
  readonly arms: readonly Arm[];
  /** Without a default, the compiler wants every member. */
  readonly demandsAll: boolean;
}

export interface Container {
  readonly kind: "list" | "table";
  /** With the calls that only freeze or copy it. */
  readonly node: Node;
  /** The elements of a list, or the keys of a table. */
  readonly items: readonly Node[];
  /** To ask it for `null` throws. */
  readonly rejectsNull?: boolean;
}

/** Asks a list whether it holds a value. */
export interface Lookup {
  readonly node: Node;
  readonly tested: Node;
  readonly isNegated: boolean;
}

/** How a language writes decisions. */
export interface Syntax {
  /** The types of node that each function below takes. */
  readonly types: Readonly<Record<"question" | "branching" | "container", readonly string[]>>;
  /** `==` and `!=` are read alike in all languages, and are not asked about. */
  questionsAt(node: Node): Question[];
  branchingAt(node: Node): Branching | undefined;
  containerAt(node: Node): Container | undefined;
  /** `list` is a container or its name. */
  lookupOf(list: Node): Lookup | undefined;
}

/** What the names of a program mean. */
export interface Meanings {
  readonly files: readonly ParsedFile[];
  readonly enums: readonly Enum[];
  fileOf(node: Node): ParsedFile;
  memberAt(node: Node): Naming | undefined;
  /** For a language whose `case` labels are bare names: the enum that a `switch` is about. */
  enumOfLabels?(tested: Node, labels: readonly Node[]): Enum | undefined;
  /** Where code is kept from the tree on purpose, as by `#if`. */
  hiddenIn?(file: ParsedFile): readonly number[];
  /** Frees the trees. */
  close(): void;
}

export interface Constant {
  readonly name: Node;
  readonly declaration: Node;
  /** Every use of its name in its own file is a lookup. */
  readonly isOnlyAsked: boolean;
}

interface Place<Kind extends string> {
  readonly kind: Kind;
  readonly node: Node;
  readonly subject: Enum;
  readonly members: readonly neutral.Member[];
  readonly isExhaustive: boolean;
}

/** Its node is its first test. One pattern with `or` is a chain too. */
export interface Chain extends Place<"chain" | "comparison"> {
  readonly tests: readonly Test[];
  readonly tested: Node;
  readonly isNegated: boolean;
}

export interface List extends Place<"list"> {
  readonly constant: Constant | undefined;
  readonly calls: readonly Lookup[];
  readonly hasOthers: boolean;
  readonly rejectsNull: boolean;
}

export interface Switch extends Place<"switch"> {
  readonly tested: Node;
  /** Where its head ends. */
  readonly end: number;
  readonly accepted: readonly neutral.Member[] | undefined;
}

export type Found = Chain | List | Switch | Place<"table">;

export type Decision = Found & neutral.Description;

export type DecidedEnum = Enum & neutral.DecidedSubject<Decision>;
