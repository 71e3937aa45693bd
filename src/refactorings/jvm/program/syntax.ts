/** What Kotlin and Java both have, and how each reads it from its own tree. */
import type { Node, Parser } from "web-tree-sitter";
import type { Span } from "../../../generator/base/model/result.ts";
import { partsOf } from "../../../importers/syntax/nodes.ts";

export interface Import {
  readonly node: Node;
  /** Without the `.*` of a wildcard. */
  readonly path: string;
  /** What the file calls it. `undefined` for a wildcard. */
  readonly name: string | undefined;
  readonly isStatic: boolean;
}

export interface Declared {
  readonly node: Node;
  readonly name: string;
  readonly nameNode: Node;
  /** Keywords, such as `private`. */
  readonly modifiers: readonly string[];
  readonly annotations: readonly Node[];
}

/** A class without a name, such as the body of a member, is `anonymous`. */
export interface TypeSyntax extends Declared {
  readonly kind: "class" | "interface" | "enum" | "object" | "companion" | "anonymous";
  readonly body: Node | undefined;
  readonly supertypes: readonly Node[];
  readonly entries: readonly Declared[];
}

export interface Variable extends Declared {
  /** A `property` is a field in Java. */
  readonly kind: "parameter" | "local" | "property";
  readonly type: Node | undefined;
  /** Its initializer, or a parameter's default. */
  readonly value: Node | undefined;
  /** The collection that a loop or a lambda takes it from. */
  readonly source?: Node | undefined;
  /** Where a parameter or a local can be named. */
  readonly scope: Span;
}

/** A function, or a Kotlin property that has a getter or a receiver. */
export interface Routine extends Declared {
  readonly isProperty: boolean;
  /** The type that it extends. */
  readonly receiver: Node | undefined;
  readonly typeParameters: Node | undefined;
  readonly parameters: readonly Variable[];
  readonly type: Node | undefined;
  /** Java's `throws` or Kotlin's `where`. */
  readonly clause: Node | undefined;
  /** A block, or an expression. */
  readonly body: Node | undefined;
}

export interface TypeName {
  readonly path: readonly string[];
  readonly arguments: readonly Node[];
  /** Written with `?`. */
  readonly isNullable: boolean;
}

export interface Argument {
  readonly node: Node;
  readonly label: string | undefined;
  readonly value: Node;
}

/** A name in code, with what is done with it: `target.name(arguments)`, or `target::name`. */
export interface Use {
  readonly kind: "name" | "call" | "reference";
  readonly nameNode: Node;
  readonly target: Node | undefined;
  /** With `?.`. */
  readonly isSafe: boolean;
  /** Without a lambda behind the parentheses. */
  readonly arguments: readonly Argument[];
  readonly hasLambda: boolean;
  readonly hasTypeArguments: boolean;
  /** From the target to the closing parenthesis. Kotlin's tree may have a `!` within `node`. */
  readonly span: Span;
  readonly node: Node;
}

export interface Arm {
  readonly node: Node;
  readonly labels: readonly Node[];
  readonly isDefault: boolean;
  /** The statements after `:`, or the one node after `->`. */
  readonly body: readonly Node[];
  readonly fallsThrough: boolean;
}

/** A `switch` or a `when`. */
export interface Switch {
  readonly node: Node;
  readonly subject: Node | undefined;
  readonly arms: readonly Arm[];
}

/** An identifier, or a name in a string template, where `node` is the text around it. */
export interface Word extends Span {
  readonly name: string;
  readonly node: Node;
}

export interface Syntax {
  readonly language: "java" | "kotlin";
  /** The tree must be deleted. */
  parse(text: string, parser: Parser): Node;
  packageOf(root: Node): string;
  importsOf(root: Node): Import[];
  /** Each list has the outer ones first. */
  typesIn(root: Node): TypeSyntax[];
  variablesIn(root: Node): Variable[];
  routinesIn(root: Node): Routine[];
  wordsIn(node: Node): Word[];
  /** `undefined` for a function type, an array and the like. */
  typeNameOf(type: Node): TypeName | undefined;
  /** `undefined` if the identifier declares something, labels an argument or lies in an import. */
  useAt(identifier: Node): Use | undefined;
  /** The use that is this whole expression. */
  useOf(expression: Node): Use | undefined;
  switchOf(node: Node): Switch | undefined;
  /** The type that a cast or a `new` names. */
  statedTypeOf(expression: Node): Node | undefined;
}

export function unwrapped(node: Node): Node {
  const inner = node.type === "parenthesized_expression" && partsOf(node)[0];
  return inner ? unwrapped(inner) : node;
}

export function isThis({ type }: Node): boolean {
  return type === "this" || type === "this_expression";
}

/** Kotlin's may stand in backticks. */
export function nameOf({ text }: Node): string {
  return text.replaceAll("`", "");
}

/** Without its package, its target and its arguments. */
export function annotationName({ text }: Node): string {
  return /^@(?:\w+:)?(?:\w+\.)*(\w*)/.exec(text)?.[1] ?? "";
}

export function holds({ startIndex, endIndex }: Node, inner: Node): boolean {
  return startIndex <= inner.startIndex && inner.endIndex <= endIndex;
}

/** Nearest first. */
export function ancestorsOf(node: Node): Node[] {
  const found: Node[] = [];
  for (let each = node.parent; each; each = each.parent) found.push(each);
  return found;
}
