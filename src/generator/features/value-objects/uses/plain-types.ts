/** Finds the places where a value object's name must go on meaning its plain data. */
import ts from "typescript";
import type { References } from "../../../2-read/references.ts";
import type { SourceValueObject } from "../read/declarations.ts";
import { topLevelOf, type Reach } from "./reach.ts";

export interface PlainUse {
  readonly node: ts.Node;
  readonly why: string;
}

const OF_PROPERTIES = /^(Partial|Required|Readonly|Pick|Omit)$/;
const KEYED = /^(Record|(Readonly)?(Map|Set))$/;

export function plainUsesOf(
  { declaration, functions, model }: SourceValueObject,
  references: References,
  reach: Reach,
): PlainUse[] {
  const checking = reach.from(functions);
  return references.to(declaration.name).flatMap((node) => {
    const { parent } = node;
    if (!ts.isTypeReferenceNode(parent) && !ts.isExpressionWithTypeArguments(parent)) return [];
    const why = checking.has(topLevelOf(node))
      ? "This code runs before there is an instance, so it takes the plain data."
      : reasonAt(parent, model.primitive !== undefined);
    return why ? [{ node, why }] : [];
  });
}

function reasonAt(type: ts.TypeNode, isSingle: boolean): string | undefined {
  const { parent } = type;
  const owner =
    ts.isTypeReferenceNode(parent) || ts.isExpressionWithTypeArguments(parent)
      ? parent.typeArguments?.[0] === type && parent.getChildAt(0).getText()
      : ts.isNewExpression(parent) &&
        parent.typeArguments?.[0] === type &&
        parent.expression.getText();
  const isKey =
    (owner && KEYED.test(owner)) ||
    (ts.isParameter(parent) && ts.isIndexSignatureDeclaration(parent.parent)) ||
    (ts.isTypeParameterDeclaration(parent) && ts.isMappedTypeNode(parent.parent));
  if (isSingle && isKey) return "Keys are compared by identity, so they stay primitives.";
  const isBuiltOn =
    (owner && OF_PROPERTIES.test(owner)) ||
    ts.isHeritageClause(parent) ||
    ts.isIntersectionTypeNode(parent) ||
    ts.isTypeOperatorNode(parent) ||
    ts.isTemplateLiteralTypeSpan(parent) ||
    ts.isTypePredicateNode(parent);
  return isBuiltOn ? "This type is about the data, and not about the class." : undefined;
}
