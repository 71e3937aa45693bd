/**
 * Finds the enums whose own uses have nothing in the way of a class. It shares no code with the
 * generator and does not follow values into objects, so it shows where `migrate` is more careful.
 */
import { join } from "node:path";
import ts from "typescript";

const ARITHMETIC = /^([-+*/%&|^]|\*\*|<<|>>>?)=?$/;
const COMPARISON = /^([=!]==?|[<>]=?)$/;
const PLAIN = ts.TypeFlags.Any | ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike;

/** Each as `file name`, with the file's path from the project's folder. */
export function enumsWithoutObstacles(folder: string): string[] {
  const { config } = ts.readConfigFile(join(folder, "tsconfig.json"), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const declared: ts.EnumDeclaration[] = [];
  const obstructed = new Set<ts.Node>();
  const visit = (node: ts.Node): void => {
    if (ts.isEnumDeclaration(node)) {
      if (!node.getSourceFile().isDeclarationFile) declared.push(node);
      return;
    }
    for (const type of obstructedAt(node, checker))
      for (const each of enumsIn(type)) obstructed.add(each);
    node.forEachChild(visit);
  };
  for (const name of fileNames) visit(program.getSourceFile(name)!);
  return declared
    .filter((each) => !obstructed.has(each))
    .map((each) => `${each.getSourceFile().fileName.slice(folder.length + 1)} ${each.name.text}`);
}

function obstructedAt(node: ts.Node, checker: ts.TypeChecker): ts.Type[] {
  const typeOf = (each: ts.Node): ts.Type => checker.getTypeAtLocation(each);
  const mixed = (...types: (ts.Type | undefined)[]): ts.Type[] => {
    const known = types.filter((each) => each !== undefined);
    return known.some(hasPlainValues) ? known : [];
  };
  // A member as a type, which every discriminant is too.
  if (ts.isTypeReferenceNode(node) && ts.isQualifiedName(node.typeName))
    return typeOf(node).symbol?.flags & ts.SymbolFlags.EnumMember ? [typeOf(node)] : [];
  if (ts.isComputedPropertyName(node) && ts.isTypeElement(node.parent))
    return [typeOf(node.expression)];
  if (ts.isComputedPropertyName(node) && ts.isObjectLiteralExpression(node.parent.parent)) {
    const slot = checker.getContextualType(node.parent.parent)?.getNonNullableType();
    const keys = slot ? checker.getIndexInfosOfType(slot).map(({ keyType }) => keyType) : [];
    return mixed(typeOf(node.expression), ...keys);
  }
  if (ts.isUnionTypeNode(node)) return mixed(...node.types.map(typeOf));
  if (ts.isCaseClause(node))
    return mixed(typeOf(node.expression), typeOf(node.parent.parent.expression));
  if (ts.isAssertionExpression(node)) return mixed(typeOf(node), typeOf(node.expression));
  if (ts.isBinaryExpression(node)) {
    const operator = node.operatorToken.getText();
    if (ARITHMETIC.test(operator)) return [typeOf(node.left), typeOf(node.right)];
    if (COMPARISON.test(operator)) return mixed(typeOf(node.left), typeOf(node.right));
  }
  const isValue = ts.isExpression(node) && !ts.isPartOfTypeNode(node);
  if (!isValue || ts.isTemplateSpan(node.parent)) return [];
  const slot = checker.getContextualType(node);
  return slot ? mixed(typeOf(node), slot) : [];
}

function alternativesOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

function hasPlainValues(type: ts.Type): boolean {
  return alternativesOf(type).some(
    ({ flags }) => flags & PLAIN && !(flags & ts.TypeFlags.EnumLike),
  );
}

function enumsIn(type: ts.Type): ts.Node[] {
  return alternativesOf(type)
    .filter(({ flags }) => flags & ts.TypeFlags.EnumLike)
    .flatMap(({ symbol }) => ts.findAncestor(symbol.valueDeclaration, ts.isEnumDeclaration) ?? []);
}
