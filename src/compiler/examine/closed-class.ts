import ts from "typescript";
import type { Failure } from "./check.ts";
import { symbolOf } from "./members.ts";
import { nameSpanOf, type Subject } from "./subject.ts";

const { Abstract, NonPublicAccessibilityModifier: Hidden, Readonly } = ts.ModifierFlags;

/** The first way in which code outside can make an instance of a class, or change one or the class. */
export function findOpening(
  subject: Subject,
  owner: ts.ClassLikeDeclaration,
  name: string,
): Failure | undefined {
  const constructor = owner.members.find(ts.isConstructorDeclaration);
  if (!has(owner, Abstract) && !(constructor && has(constructor, Hidden))) {
    const message = `Any code can make another \`${name}\` with \`new\`. Make the constructor private.`;
    return { message, span: nameSpanOf(constructor ?? owner) };
  }

  const checker = subject.program.getTypeChecker();
  const symbol = symbolOf(subject, owner);
  const sides = [checker.getTypeOfSymbol(symbol), checker.getDeclaredTypeOfSymbol(symbol)];
  for (const property of sides.flatMap((side) => side.getProperties())) {
    const declaration = property.valueDeclaration;
    if (!declaration || has(declaration, Hidden) || property.name.startsWith("#")) continue;
    if (!subject.files.includes(declaration.getSourceFile())) continue;
    const span = nameSpanOf(declaration);
    if (property.declarations?.some(isWritable))
      return { message: `Any code can assign to \`${property.name}\`. Make it read-only.`, span };
    const type = checker.getTypeOfSymbol(property);
    if (checker.isArrayLikeType(type) && type.getProperty("push")) {
      const message = `Any code can push onto \`${property.name}\`. Give it a \`readonly\` array type.`;
      return { message, span };
    }
  }
  return undefined;
}

function has(declaration: ts.Declaration, flags: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(declaration) & flags) !== 0;
}

function isWritable(node: ts.Declaration): boolean {
  if (ts.isVariableDeclaration(node)) return !(ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const);
  // A method that is written as an arrow function is no more open than any other.
  if (ts.isPropertyDeclaration(node) && ts.isFunctionLike(node.initializer)) return false;
  if (ts.isPropertyDeclaration(node) || ts.isParameter(node)) return !has(node, Readonly);
  return ts.isSetAccessor(node);
}
