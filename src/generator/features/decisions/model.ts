/** What the finder gives. It is the model of `src/decisions`, with the compiler's nodes. */
import type ts from "typescript";
import type * as neutral from "../../../decisions/model.ts";

type Member = neutral.Member;

/** An `enum`, an `as const` object, or a named union of string literals. */
export interface Subject extends neutral.Subject {
  readonly kind: "enum" | "object" | "union";
  readonly declaration: ts.EnumDeclaration | ts.VariableStatement | ts.TypeAliasDeclaration;
  /** The name of the type of its values. An `as const` object may have none. */
  readonly typeAlias: ts.TypeAliasDeclaration | undefined;
}

/** One `===`, `!==`, `==` or `!=` between a value and a member. */
export interface Test {
  readonly node: ts.BinaryExpression;
  readonly subject: Subject;
  readonly member: Member;
  /** The side that is not the member, as it is written. */
  readonly tested: ts.Expression;
  readonly isNegated: boolean;
}

interface Place<Kind extends string, Node extends ts.Node> {
  readonly kind: Kind;
  readonly node: Node;
  readonly subject: Subject;
  /** Those that the place names, in declaration order. */
  readonly members: readonly Member[];
  /** Whether a new member would be a compile error here. */
  readonly isExhaustive: boolean;
}

export interface Comparison extends Place<"comparison", ts.BinaryExpression> {
  readonly tested: ts.Expression;
  readonly isNegated: boolean;
}

/** Its node is the whole run of `||` or `&&`, which may have other operands and other chains. */
export interface Chain extends Place<"chain", ts.BinaryExpression> {
  /** That of the first comparison. The others may differ in `?.`, `!`, `as` and parentheses. */
  readonly tested: ts.Expression;
  /** In source order. They need not be adjacent. */
  readonly comparisons: readonly Test[];
  /** All operands of the run, in source order and without their parentheses. */
  readonly operands: readonly ts.Expression[];
  /** `!==` joined by `&&`. */
  readonly isNegated: boolean;
}

export type Constant = ts.VariableDeclaration | ts.PropertyDeclaration;

/** Its node is the array literal, also where that stands in `new Set(…)`. */
export interface List extends Place<"list", ts.ArrayLiteralExpression> {
  readonly constant: Constant | undefined;
  /** The calls of `includes`, `has` and `indexOf` on the literal or its constant, in any file. */
  readonly calls: readonly ts.CallExpression[];
  /** It also holds something that is no member, such as a spread or `undefined`. */
  readonly hasOthers: boolean;
}

/** The node of a ladder is its first rung. A chain that is a rung is a decision of its own too. */
export interface Switch extends Place<
  "switch",
  ts.SwitchStatement | ts.IfStatement | ts.ConditionalExpression
> {
  readonly tested: ts.Expression;
  /** The member of each `case`. A ladder has none. */
  readonly cases?: ReadonlyMap<ts.CaseOrDefaultClause, Member>;
}

export type Table = Place<"table", ts.ObjectLiteralExpression | ts.NewExpression>;

export type Decision = Comparison | Chain | List | Switch | Table;

export type Described = Decision & neutral.Description;

export type DecidedSubject = Subject & neutral.DecidedSubject<Described>;

/** Where a decision is reported: a chain at its first comparison. */
export function anchorOf(decision: Decision): ts.Node {
  return decision.kind === "chain" ? decision.comparisons[0]!.node : decision.node;
}
