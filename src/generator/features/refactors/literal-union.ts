import ts from "typescript";
import type { Span } from "../../base/model/result.ts";
import { siblingsOf, soleConstant } from "../../base/syntax/nodes.ts";
import { commentsAt } from "../../base/syntax/trivia.ts";
import { listBehind } from "./literal-list.ts";
import { memberNamesFor, pascalCase, unusedName } from "./member-names.ts";

export interface UnionMember {
  readonly name: string;
  readonly value: string;
  /** The literal as it was written, with its quotes. */
  readonly literal: string;
  readonly commentsAbove: string[];
  readonly commentsAfter: string[];
}

/** A union of string literals that can become an enum. */
export interface LiteralUnion {
  readonly name: string;
  readonly members: readonly UnionMember[];
  readonly node: ts.TypeNode;
  /** The items of the constant list that the union is made from, if it is. They become members. */
  readonly items: readonly ts.StringLiteralLike[];
  /** The type alias that the enum replaces. A union written in place has none. */
  readonly alias: ts.TypeAliasDeclaration | undefined;
  /** The alias, or else the top-level statement around the union. */
  readonly statement: ts.Node;
}

/** The union at an offset, in the type alias there, or made from the list there. */
export function findLiteralUnion(
  checker: ts.TypeChecker,
  file: ts.SourceFile,
  offset: number,
): LiteralUnion | undefined {
  const visit = (node: ts.Node): LiteralUnion | undefined => {
    if (offset < node.pos || offset > node.end || offset < node.getStart(file)) return undefined;
    if (ts.isTypeAliasDeclaration(node) && (isLiteralUnion(node.type) || listBehind(node)))
      return unionOfAlias(checker, file, node);
    const alias =
      soleConstant(node) &&
      siblingsOf(node)
        .filter(ts.isTypeAliasDeclaration)
        .find((each) => listBehind(each)?.statement === node);
    if (alias) return unionOfAlias(checker, file, alias);
    return isLiteralUnion(node) ? unionInPlace(checker, file, node) : ts.forEachChild(node, visit);
  };
  return ts.forEachChild(file, visit);
}

function unionOfAlias(
  checker: ts.TypeChecker,
  file: ts.SourceFile,
  alias: ts.TypeAliasDeclaration,
): LiteralUnion | undefined {
  const { name, type: node } = alias;
  const clash = checker.resolveName(name.text, alias, ts.SymbolFlags.Value, true);
  if (alias.typeParameters || clash) return undefined;
  const items = listBehind(alias)?.items ?? [];
  const members = isLiteralUnion(node)
    ? membersOf(node, alias, file)
    : [...membersByValue(items, file).values()];
  return { name: name.text, members, node, items, alias, statement: alias };
}

function isLiteralUnion(node: ts.Node): node is ts.UnionTypeNode {
  return (
    ts.isUnionTypeNode(node) &&
    node.types.every((type) => ts.isLiteralTypeNode(type) && ts.isStringLiteralLike(type.literal))
  );
}

/** The enum is named after the property, parameter or variable that has the union as its type. */
function unionInPlace(
  checker: ts.TypeChecker,
  file: ts.SourceFile,
  node: ts.UnionTypeNode,
): LiteralUnion | undefined {
  const owner = node.parent;
  const isNamed =
    ts.isPropertySignature(owner) ||
    ts.isPropertyDeclaration(owner) ||
    ts.isParameter(owner) ||
    ts.isVariableDeclaration(owner);
  const wanted = isNamed && ts.isIdentifier(owner.name) && pascalCase(owner.name.text);
  const statement = ts.findAncestor(node, ({ parent }) => parent === file);
  if (!wanted || !statement) return undefined;
  const { Value, Type, Alias } = ts.SymbolFlags;
  const taken = checker.getSymbolsInScope(node, Value | Type | Alias).map(({ name }) => name);
  const name = unusedName(wanted, new Set(taken));
  return {
    name,
    members: membersOf(node, undefined, file),
    node,
    items: [],
    alias: undefined,
    statement,
  };
}

/** What an alias's enum replaces. A comment after a union of several lines is its last member's. */
export function spanOfAlias(alias: ts.TypeAliasDeclaration, file: ts.SourceFile): Span {
  const start = alias.getStart(file);
  const isOneLine = !file.text.slice(start, alias.end).includes("\n");
  const comment = isOneLine ? undefined : ts.getTrailingCommentRanges(file.text, alias.end)?.at(-1);
  return { start, end: comment?.end ?? alias.end };
}

function membersByValue(
  literals: readonly ts.StringLiteralLike[],
  file: ts.SourceFile,
): Map<string, UnionMember> {
  const values = [...new Set(literals.map((literal) => literal.text))];
  const names = memberNamesFor(values);
  const members = new Map<string, UnionMember>();
  for (const literal of literals) {
    if (members.has(literal.text)) continue;
    members.set(literal.text, {
      name: names[members.size] ?? "",
      value: literal.text,
      literal: literal.getText(file),
      commentsAbove: [],
      commentsAfter: [],
    });
  }
  return members;
}

function membersOf(
  union: ts.UnionTypeNode,
  alias: ts.TypeAliasDeclaration | undefined,
  file: ts.SourceFile,
): UnionMember[] {
  const { text } = file;
  const literals = union.types.map(
    (type) => (type as ts.LiteralTypeNode).literal as ts.StringLiteralLike,
  );
  const members = membersByValue(literals, file);
  const whole = alias ? spanOfAlias(alias, file) : { start: union.getStart(file), end: union.end };
  for (const comment of commentsWithin(alias ?? union, whole, file)) {
    const nextIndex = literals.findIndex(({ end }) => end > comment.start);
    const next = literals[nextIndex];
    const previous = literals[nextIndex < 0 ? literals.length - 1 : nextIndex - 1];
    const body = text.slice(comment.start, comment.end);
    const trails =
      previous &&
      (body.startsWith("//") ? /^[^\n]*$/ : /^[^\n|]*$/).test(
        text.slice(previous.end, comment.start),
      );
    if (next && !trails) members.get(next.text)?.commentsAbove.push(body);
    else if (previous) members.get(previous.text)?.commentsAfter.push(body);
  }
  return [...members.values()];
}

function commentsWithin(node: ts.Node, whole: Span, file: ts.SourceFile): Span[] {
  const tokenEnds = (parent: ts.Node): number[] => {
    const children = parent.getChildren(file).filter((child) => !ts.isJSDoc(child));
    return children.length === 0 ? [parent.end] : children.flatMap(tokenEnds);
  };
  return tokenEnds(node)
    .flatMap((end) => commentsAt(file.text, end))
    .filter(({ start, end }) => whole.start <= start && end <= whole.end);
}
