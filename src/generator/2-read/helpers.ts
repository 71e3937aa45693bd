/** Finds the functions whose first parameter is an enum. */
import ts from "typescript";
import {
  bindsThis,
  hasModifier,
  isInlineFunction,
  soleConstant,
  walk,
} from "../base/syntax/nodes.ts";
import type { EnumType, EnumTypes } from "./enum-types.ts";
import type { SourceEnum } from "./enums.ts";

export type HelperFunction = (ts.FunctionDeclaration | ts.ArrowFunction | ts.FunctionExpression) & {
  readonly body: ts.ConciseBody;
};

export interface Helper {
  readonly subject: SourceEnum;
  readonly statement: ts.Statement;
  readonly name: ts.Identifier;
  readonly fn: HelperFunction;
  readonly receiver: ts.ParameterDeclaration & { readonly name: ts.Identifier };
  readonly accepts: EnumType;
}

/** Only a helper in its enum's own file counts. */
export function readHelper(
  statement: ts.Statement,
  types: EnumTypes,
  mayBeAbsent = false,
): Helper | undefined {
  const helper = readAnyHelper(statement, types, mayBeAbsent);
  return helper?.subject.file === statement.getSourceFile() ? helper : undefined;
}

/** With `mayBeAbsent`, the first parameter may also be `null`, `undefined` or optional. */
export function readAnyHelper(
  statement: ts.Statement,
  types: EnumTypes,
  mayBeAbsent: boolean,
): Helper | undefined {
  const constant = soleConstant(statement);
  const name = ts.isFunctionDeclaration(statement) ? statement.name : constant?.name;
  const fn = constant && !constant.type ? constant.initializer : statement;
  if (!name || !(ts.isFunctionDeclaration(fn) || isInlineFunction(fn)) || !fn.body)
    return undefined;

  const [receiver] = fn.parameters;
  if (!receiver?.type || !ts.isIdentifier(receiver.name) || receiver.name.text === "this") {
    return undefined;
  }
  const type = types.typeAt(receiver.type);
  const accepts = type.isTypeParameter() ? undefined : types.pure(type);
  if (!accepts) return undefined;
  const isNullable = accepts.hasNull || accepts.hasUndefined || receiver.questionToken;
  const isOverloaded = (types.symbolAt(name)?.declarations?.length ?? 0) > 1;
  const staysFunction =
    (isNullable && !mayBeAbsent) ||
    receiver.initializer ||
    isOverloaded ||
    hasModifier(statement, ts.SyntaxKind.DefaultKeyword) ||
    (ts.isFunctionExpression(fn) && fn.name) ||
    (fn.type && ts.isTypePredicateNode(fn.type) && fn.type.assertsModifier) ||
    usesOwnThis(fn);
  if (staysFunction) return undefined;
  return {
    subject: accepts.subject,
    statement,
    name,
    fn: fn as HelperFunction,
    receiver: receiver as Helper["receiver"],
    accepts,
  };
}

/** Whether a function reads `this` or `arguments`, which would differ once it has moved. */
export function usesOwnThis(fn: ts.Node): boolean {
  let found = false;
  walk(fn, (node) => {
    found ||=
      node.kind === ts.SyntaxKind.ThisKeyword ||
      node.kind === ts.SyntaxKind.SuperKeyword ||
      (ts.isIdentifier(node) && node.text === "arguments");
    return node === fn || !bindsThis(node);
  });
  return found;
}
