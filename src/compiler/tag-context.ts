import ts from "typescript";
import { bareValue, contains } from "../generator/base/syntax/nodes.ts";
import { docCommentsOf } from "../generator/base/syntax/trivia.ts";
import { TAGS, type TagInfo, type TagTarget } from "../generator/base/tags/catalogue.ts";

/** The tags that fit the doc comment around an offset, or `undefined` outside a doc comment. */
export function tagsAllowedAt(file: ts.SourceFile, offset: number): TagInfo[] | undefined {
  const owner = nodeAfter(file, offset);
  if (!owner) return undefined;
  if (!docCommentsOf(owner, file).some(({ start, end }) => start + 3 <= offset && offset < end)) {
    return undefined;
  }
  const targets = targetsOf(owner);
  return TAGS.filter(({ on }) => on.some((target) => targets.includes(target)));
}

/** The outermost node whose leading trivia holds the offset. */
function nodeAfter(file: ts.SourceFile, offset: number): ts.Node | undefined {
  const visit = (node: ts.Node): ts.Node | undefined => {
    if (offset < node.pos || offset >= node.end) return undefined;
    return offset < node.getStart(file) ? node : ts.forEachChild(node, visit);
  };
  return ts.forEachChild(file, visit);
}

function targetsOf(node: ts.Node): TagTarget[] {
  if (ts.isEnumDeclaration(node)) return ["enum"];
  if (ts.isClassDeclaration(node)) {
    const isAbstract = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Abstract;
    return isAbstract ? ["collection"] : node.heritageClauses ? ["subclass"] : [];
  }
  if (ts.isPropertyDeclaration(node) || ts.isGetAccessor(node)) return ["property"];
  if (ts.isParameterPropertyDeclaration(node, node.parent)) return ["property"];
  if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) return ["type"];
  if (ts.isEnumMember(node)) return ["member"];
  if (ts.isFunctionDeclaration(node)) return ["helper"];
  if (ts.isPropertySignature(node)) return ["table"];
  if (ts.isPropertyAssignment(node)) {
    const declaration = ts.findAncestor(node, ts.isVariableDeclaration);
    return declaration && constObjectOf(declaration) === node.parent ? ["member"] : [];
  }
  const declaration = ts.isVariableStatement(node) && node.declarationList.declarations[0];
  if (!declaration || !declaration.initializer) return [];
  if (ts.isFunctionLike(declaration.initializer)) return ["helper"];
  return constObjectOf(declaration) ? ["enum", "table"] : ["table"];
}

/** The literal of an `as const` object, which may be an enum that is still being written. */
function constObjectOf({ initializer }: ts.VariableDeclaration): ts.Expression | undefined {
  if (!initializer || !contains(initializer, ts.isConstTypeReference)) return undefined;
  const value = bareValue(initializer);
  return ts.isObjectLiteralExpression(value) ? value : undefined;
}
