/** Comparing instances does not narrow their type, as comparing raw members did. */
import ts from "typescript";
import type { EnumType } from "../../2-read/enum-types.ts";
import type { Member } from "../../base/model/model.ts";
import { isConst, withoutParentheses } from "../../base/syntax/nodes.ts";
import type { Site } from "./site.ts";

/** The members that the compiler ruled out for an expression, and will not once they are instances. */
export function ruledOut(node: ts.Expression, site: Site): Member[] {
  const held = site.held(node);
  if (!held || held.isWhole || site.types.memberNamedBy(node)) return [];
  const wide = unnarrowed(withoutParentheses(node), site);
  return [...(wide?.members ?? [])].filter((member) => !held.members.has(member));
}

/** The type of an expression where nothing narrows it. */
export function unnarrowed(node: ts.Expression, site: Site): EnumType | undefined {
  const declaration = ts.isIdentifier(node)
    ? site.types.symbolAt(node)?.valueDeclaration
    : undefined;
  const isCopy = declaration && ts.isVariableDeclaration(declaration) && isConst(declaration);
  return isCopy && !declaration.type && declaration.initializer
    ? unnarrowed(withoutParentheses(declaration.initializer), site)
    : site.classType(site.types.declaredTypeAt(node));
}
