/** A C# `enum` with its values worked out. */
import type { Node } from "web-tree-sitter";
import type { Underlying } from "../../generator/6-emit/csharp/replacement.ts";
import { readCSharp } from "../../importers/csharp/read.ts";
import { Evaluator } from "../../importers/evaluate/evaluator.ts";
import type { Declaration } from "../../importers/model.ts";
import { childrenOf, fieldOf } from "../../importers/syntax/nodes.ts";
import type { Names } from "./program/names.ts";
import type { SourceFile, TypeSymbol } from "./program/program.ts";
import { attributeName, bare, memberNameOf, qualifierOf } from "./program/syntax.ts";

export interface EnumMember {
  readonly name: string;
  /** With its `@`. */
  readonly identifier: string;
  readonly node: Node;
  /** `undefined` where it needs a constant from elsewhere. */
  readonly value: bigint | undefined;
  /** The earlier member that has its value. */
  readonly sameAs: EnumMember | undefined;
}

export interface Subject {
  readonly symbol: TypeSymbol;
  readonly name: string;
  readonly node: Node;
  readonly nameNode: Node;
  readonly file: SourceFile;
  /** Every line of the enum. */
  readonly entries: readonly EnumMember[];
  /** Without second names. */
  readonly members: readonly EnumMember[];
  readonly underlying: Underlying;
  readonly isFlags: boolean;
}

const WIDTHS: Readonly<Record<number, readonly [Underlying, Underlying]>> = {
  8: ["sbyte", "byte"],
  16: ["short", "ushort"],
  32: ["int", "uint"],
  64: ["long", "ulong"],
};

const read = new WeakMap<SourceFile, { declarations: Declaration[]; evaluator: Evaluator }>();

export function subjectOf(symbol: TypeSymbol): Subject {
  const { file } = symbol;
  const [node] = symbol.parts as [Node];
  if (!read.has(file)) {
    const declarations = readCSharp(file.root);
    read.set(file, { declarations, evaluator: new Evaluator(declarations) });
  }
  const { declarations, evaluator } = read.get(file)!;
  const declaration = declarations.find(
    ({ span, members }) => members && span.start === node.startIndex,
  )!;
  const firsts = new Map<bigint | undefined, EnumMember>();
  const entries = symbol.members.map((member, index): EnumMember => {
    const number = declaration.damage ? undefined : evaluator.numberOf(declaration, index);
    const value = number?.kind === "integer" ? number.value : undefined;
    const { name, node, nameNode } = member;
    const entry = { name, node, value, identifier: nameNode.text, sameAs: firsts.get(value) };
    if (value !== undefined && !entry.sameAs) firsts.set(value, entry);
    return entry;
  });
  const { bits, signed } = declaration.integer!;
  return {
    ...{ symbol, node, file, entries, name: symbol.name },
    nameNode: fieldOf(node, "name")!,
    members: entries.filter(({ sameAs }) => !sameAs),
    underlying: WIDTHS[bits]?.[signed ? 0 : 1] ?? "int",
    isFlags: attributesOf(node).some((each) => attributeName(each) === "Flags"),
  };
}

export function attributesOf(node: Node): Node[] {
  return childrenOf(node, "attribute_list").flatMap((list) => childrenOf(list, "attribute"));
}

/** The member that an expression such as `Size.Small` names. A second name gives the first. */
export function memberNamedBy(
  expression: Node,
  { symbol, entries }: Subject,
  names: Names,
): EnumMember | undefined {
  const node = bare(expression);
  const entry = entries.find(({ name }) => name === memberNameOf(node));
  if (!entry) return undefined;
  const qualifier = qualifierOf(node);
  const meant = qualifier ? undefined : names.resolve(node);
  const owner = qualifier ? names.typeAt(qualifier) : meant?.kind === "member" && meant.owner;
  return owner === symbol ? (entry.sameAs ?? entry) : undefined;
}

export function isObsolete({ node }: EnumMember): boolean {
  return attributesOf(node).some((each) => attributeName(each) === "Obsolete");
}
