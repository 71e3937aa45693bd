import type ts from "typescript";
import type { Member } from "../../../decisions/model.ts";
import type { SetPlace } from "../../../decisions/repeats.ts";
import type { HelperFunction } from "../../2-read/helpers.ts";
import type { Code } from "../../base/model/code.ts";
import type { Span } from "../../base/model/result.ts";
import type { Described, Subject } from "../decisions/model.ts";

/** New code for a stretch of a file. */
export interface Splice extends Span {
  readonly file: ts.SourceFile;
  readonly code: Code;
}

/** One test of a value against the set, which a call of the helper can stand for. */
export interface Use {
  readonly node: ts.Node;
  readonly tested: ts.Expression;
  /** `callee` gives the text before the argument, for the set itself or for its negation. */
  splices(callee: (isNegated: boolean) => Code): Splice[];
}

/** A place that spells the set out, and can call the helper instead. */
export interface Copy {
  readonly place: SetPlace<Described>;
  readonly uses: readonly Use[];
  /** The constant that held the list, which nothing needs afterwards. */
  readonly spent: ts.Statement | undefined;
}

/** A function that does nothing but test its parameter against the set. */
export interface Existing {
  readonly statement: ts.Statement;
  readonly name: ts.Identifier;
  readonly fn: HelperFunction;
  /** It is true for all that is not in the set. */
  readonly isInverted: boolean;
}

/** A set of members on its way into one helper. */
export interface Gathering {
  readonly subject: Subject;
  readonly members: readonly Member[];
  readonly name: string;
  readonly existing: Existing | undefined;
  /** The file that has the helper, or is to get it. */
  readonly home: ts.SourceFile;
  /** How each other file gets the helper. */
  readonly routes: ReadonlyMap<ts.SourceFile, Route>;
  copies: Copy[];
  readonly left: { readonly place: SetPlace<Described>; readonly reason: string }[];
  isGuard: boolean;
}

export interface Route {
  readonly from: ts.SourceFile;
  readonly specifier: string;
  /** The lists of barrels that name what they hand on, and so must name the helper too. */
  readonly exports: readonly ts.ExportDeclaration[];
}
