/** Finds, in a draft where a union has become an enum, the literals that should now be members. */
import ts from "typescript";
import type { Draft } from "../../1-load/draft-program.ts";
import type { TextEdit } from "../../base/model/result.ts";
import { spanOf } from "../../base/syntax/nodes.ts";
import type { LiteralUnion } from "./literal-union.ts";

const EQUALITY: ReadonlySet<ts.SyntaxKind> = new Set([
  ts.SyntaxKind.EqualsEqualsToken,
  ts.SyntaxKind.EqualsEqualsEqualsToken,
  ts.SyntaxKind.ExclamationEqualsToken,
  ts.SyntaxKind.ExclamationEqualsEqualsToken,
]);

/** The list that the union was made from stays, and holds the members. */
export function editsForItems({ name, members, items }: LiteralUnion): TextEdit[] {
  const names = new Map(members.map((member) => [member.value, member.name]));
  return items.map((item) => ({ ...spanOf(item), text: `${name}.${names.get(item.text)}` }));
}

/** Literals that stand where the enum is expected, or are compared with it. */
export function editsForTypedLiterals(draft: Draft, union: LiteralUnion): TextEdit[] {
  const checker = draft.program.getTypeChecker();
  return editsWithin([draft.file], draft, union, (literal, symbol) => {
    const expected = expectedType(checker, literal);
    const type = expected && (checker.getBaseConstraintOfType(expected) ?? expected);
    return (type?.isUnion() ? type.types : type ? [type] : []).some(
      (part) =>
        part.flags & ts.TypeFlags.EnumLike &&
        checker.getBaseTypeOfLiteralType(part).symbol === symbol,
    );
  });
}

/**
 * Literals whose type is inferred on the way to an error: those in the faulty statement, and in the
 * declarations that it leads to. A member has its literal's value, so a needless edit is harmless.
 */
export function editsBehindErrors(
  draft: Draft,
  union: LiteralUnion,
  errors: readonly ts.Diagnostic[],
): TextEdit[] {
  const checker = draft.program.getTypeChecker();
  const suspects = new Set(errors.map(({ start = 0 }) => statementAt(draft.file, start)));
  const follow = (node: ts.Node): void => {
    const source = ts.isIdentifier(node) && checker.getSymbolAtLocation(node)?.valueDeclaration;
    if (source && source.getSourceFile() === draft.file) {
      if (ts.isVariableDeclaration(source) && !source.type) {
        const loop = source.parent.parent;
        suspects.add(ts.isForOfStatement(loop) ? loop.expression : source);
      } else if (ts.isFunctionDeclaration(source) && !source.type) suspects.add(source);
    }
    ts.forEachChild(node, follow);
  };
  for (const suspect of suspects) follow(suspect);
  return editsWithin([...suspects], draft, union, () => true);
}

function editsWithin(
  roots: readonly ts.Node[],
  draft: Draft,
  union: LiteralUnion,
  isMember: (literal: ts.StringLiteralLike, symbol: ts.Symbol) => boolean,
): TextEdit[] {
  const checker = draft.program.getTypeChecker();
  const declaration = addedEnum(draft);
  const symbol = declaration && checker.getSymbolAtLocation(declaration.name);
  if (!symbol) return [];
  const names = new Map(union.members.map(({ value, name }) => [value, name]));
  const edits = new Map<number, TextEdit>();
  const visit = (node: ts.Node): void => {
    if (!ts.isStringLiteralLike(node)) return void ts.forEachChild(node, visit);
    const name = names.get(node.text);
    const start = name && isValue(node) ? draft.originOf(node.getStart()) : undefined;
    if (start === undefined || !isMember(node, symbol)) return;
    const member = `${checker.symbolToString(symbol, node, ts.SymbolFlags.Value)}.${name}`;
    const text = ts.isJsxAttribute(node.parent) ? `{${member}}` : member;
    edits.set(start, { start, end: start + node.getWidth(), text });
  };
  roots.forEach(visit);
  return [...edits.values()];
}

function addedEnum({ file, originOf }: Draft): ts.EnumDeclaration | undefined {
  const visit = (node: ts.Node): ts.EnumDeclaration | undefined =>
    ts.isEnumDeclaration(node) && originOf(node.name.getStart()) === undefined
      ? node
      : ts.forEachChild(node, visit);
  return visit(file);
}

/** False for a literal that is a type, a property's name or a module's. */
function isValue(literal: ts.StringLiteralLike): boolean {
  const { parent } = literal;
  if ("name" in parent && parent.name === literal) return false;
  if ("moduleSpecifier" in parent || ts.isTaggedTemplateExpression(parent)) return false;
  return !ts.isLiteralTypeNode(parent);
}

function expectedType(checker: ts.TypeChecker, literal: ts.Expression): ts.Type | undefined {
  const { parent } = literal;
  if (ts.isCaseClause(parent)) return checker.getTypeAtLocation(parent.parent.parent.expression);
  if (ts.isBinaryExpression(parent) && EQUALITY.has(parent.operatorToken.kind)) {
    return checker.getTypeAtLocation(parent.left === literal ? parent.right : parent.left);
  }
  return checker.getContextualType(literal);
}

function statementAt(file: ts.SourceFile, offset: number): ts.Node {
  const visit = (node: ts.Node): ts.Node | undefined => {
    if (offset < node.pos || offset >= node.end) return undefined;
    return ts.forEachChild(node, visit) ?? (ts.isStatement(node) ? node : undefined);
  };
  return ts.forEachChild(file, visit) ?? file.endOfFileToken;
}
