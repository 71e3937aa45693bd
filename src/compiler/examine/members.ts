import ts from "typescript";
import type { Subject } from "./subject.ts";

/** A static field, or a constant in the namespace of the same name as the class. */
export type ClassMember = (ts.PropertyDeclaration | ts.VariableDeclaration) & {
  readonly initializer: ts.Expression;
};

export function classOf(declaration: ts.Declaration): ts.ClassLikeDeclaration | undefined {
  const node = ts.isVariableDeclaration(declaration) ? declaration.initializer : declaration;
  return node && ts.isClassLike(node) ? node : undefined;
}

export function symbolOf({ program }: Subject, owner: ts.ClassLikeDeclaration): ts.Symbol {
  return program.getTypeChecker().getTypeAtLocation(owner).symbol;
}

/** All that is written `Class.name`. */
export function staticsOf(subject: Subject, owner: ts.ClassLikeDeclaration): ts.NamedDeclaration[] {
  const statics = [...(symbolOf(subject, owner).exports?.values() ?? [])];
  return statics.flatMap(({ valueDeclaration }) => valueDeclaration ?? []);
}

/** The statics that make an instance, in the order of the text. Another name for one is no member. */
export function membersOf(subject: Subject, owner: ts.ClassLikeDeclaration): ClassMember[] {
  const checker = subject.program.getTypeChecker();
  const classSymbol = symbolOf(subject, owner);
  const isInstance = (type: ts.Type): boolean => {
    if (type.symbol === classSymbol) return true;
    // As in the `Readonly<Class>` that `Object.freeze` gives.
    if (type.aliasTypeArguments?.[0]) return isInstance(type.aliasTypeArguments[0]);
    const declared = type.symbol && checker.getDeclaredTypeOfSymbol(type.symbol);
    const bases = declared?.isClassOrInterface() ? checker.getBaseTypes(declared) : [];
    return bases.some(isInstance);
  };
  const isMember = (each: ts.Declaration): each is ClassMember =>
    (ts.isPropertyDeclaration(each) || ts.isVariableDeclaration(each)) &&
    each.initializer !== undefined &&
    makingOf(each.initializer) !== undefined &&
    isInstance(checker.getTypeAtLocation(each));
  return staticsOf(subject, owner)
    .filter(isMember)
    .sort((a, b) => a.end - b.end);
}

/** The `new` or the call in an initializer, under any parentheses and assertions. */
export function makingOf(node: ts.Expression): ts.NewExpression | ts.CallExpression | undefined {
  if (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node)
  )
    return makingOf(node.expression);
  if (!ts.isCallExpression(node)) return ts.isNewExpression(node) ? node : undefined;
  const frozen = node.expression.getText() === "Object.freeze" && node.arguments[0];
  return frozen ? makingOf(frozen) : node;
}
