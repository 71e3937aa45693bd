/** Finds the enums that reach other packages: as exports, or inside the types of exports. */
import ts from "typescript";
import { asReference } from "../2-read/enum-types.ts";

/** A generic type can unfold without end, so only this many of its forms are looked into. */
const MAX_FORMS = 20;

export function enumsExposedBy(exports: Iterable<ts.Symbol>, program: ts.Program): Set<ts.Node> {
  const checker = program.getTypeChecker();
  const types = new Set<ts.Type>();
  for (const symbol of exports) {
    if (symbol.flags & ts.SymbolFlags.Value) types.add(checker.getTypeOfSymbol(symbol));
    if (symbol.flags & ts.SymbolFlags.Type) types.add(checker.getDeclaredTypeOfSymbol(symbol));
  }
  const isOwn = (node: ts.Node): boolean =>
    !program.isSourceFileDefaultLibrary(node.getSourceFile()) &&
    !program.isSourceFileFromExternalLibrary(node.getSourceFile());
  const forms = new Map<ts.Symbol, number>();
  const found = new Set<ts.Node>();
  for (const type of types) {
    for (const part of partsOf(type, checker)) types.add(part);
    const symbol = type.getSymbol();
    if (!symbol?.declarations?.some(isOwn)) continue;
    const declaration = ts.findAncestor(symbol.valueDeclaration, ts.isEnumDeclaration);
    if (declaration) found.add(declaration);
    if (declaration || !(type.flags & ts.TypeFlags.Object) || asInstance(type)) continue;
    const count = forms.get(symbol) ?? 0;
    forms.set(symbol, count + 1);
    if (count < MAX_FORMS) for (const each of contentsOf(type, checker)) types.add(each);
  }
  return found;
}

/** A form such as `Box<Role>`. Its contents are those of `Box<T>`, and its type arguments. */
function asInstance(type: ts.Type): ts.TypeReference | undefined {
  const reference = asReference(type);
  return reference?.target === type ? undefined : reference;
}

/** The types that this one is put together from. */
function partsOf(type: ts.Type, checker: ts.TypeChecker): readonly ts.Type[] {
  const named = type.aliasTypeArguments ?? [];
  if (type.isUnionOrIntersection()) return [...named, ...type.types];
  const instance = asInstance(type);
  if (instance) return [...named, instance.target, ...checker.getTypeArguments(instance)];
  const constraint = type.isTypeParameter() && type.getConstraint();
  return constraint ? [constraint] : named;
}

/** The types that a caller can read from an object, or pass to it. */
function contentsOf(type: ts.Type, checker: ts.TypeChecker): ts.Type[] {
  const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()].filter(
    ({ declaration }) => !isPrivate(declaration),
  );
  const properties = type.getProperties().filter((each) => !isPrivate(each.valueDeclaration));
  return [
    ...[...properties, ...signatures.flatMap(({ parameters }) => parameters)].map((each) =>
      checker.getTypeOfSymbol(each),
    ),
    ...signatures.map((each) => each.getReturnType()),
    ...checker.getIndexInfosOfType(type).map((each) => each.type),
  ];
}

function isPrivate(declaration: ts.Declaration | undefined): boolean {
  if (!declaration) return false;
  const name = ts.getNameOfDeclaration(declaration);
  if (name && ts.isPrivateIdentifier(name)) return true;
  return (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private) !== 0;
}
