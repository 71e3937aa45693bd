import ts from "typescript";
import { unionOf } from "../../base/model/literals.ts";
import { contains } from "../../base/syntax/nodes.ts";
import { operand, slice, type Part, type Rule } from "../site/rewrite.ts";
import type { Site } from "../site/site.ts";
import { needsPrimitive } from "./generics.ts";

/** An instance cannot be the key of a type. Its value can, as long as nothing depends on which. */
export const keyTypes: Rule = (node, site) => {
  const { types } = site;
  const key = keyOf(node);
  const keyed = key && site.classType(types.typeAt(key));
  if (key && keyed) {
    if (types.typeAt(key).isTypeParameter() || usesItsKey(node)) {
      return site.obstruct(keyed.subject, node, "this type depends on which member is the key");
    }
    if (keyed.subject.model.flags?.isWide)
      return site.obstruct(
        keyed.subject,
        node,
        "above 32 bits the value is a bigint, which is no key",
      );
    const inner: Part[] = [
      slice(node, node.getStart(), key.getStart()),
      { ...operand(key), isTight: true },
    ];
    const why = "Keys are plain values, so the type lists the members' values.";
    return { why, parts: [...inner, '["value"]', slice(node, key.end, node.end)] };
  }
  if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.KeyOfKeyword)
    return keyOfType(node, site);

  const isMemberKey =
    ts.isComputedPropertyName(node) &&
    !ts.isObjectLiteralExpression(node.parent.parent) &&
    !ts.isBindingElement(node.parent);
  const used = isMemberKey
    ? types.typeAt(node.expression)
    : ts.isIndexedAccessTypeNode(node)
      ? types.typeAt(node.indexType)
      : ts.isConditionalTypeNode(node)
        ? types.typeAt(node.extendsType)
        : undefined;
  for (const subject of used ? types.enumsOf(used) : []) {
    site.obstruct(subject, node, "its members are keys of a type, as in an event map");
  }
  if (ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node))
    checkArguments(node, site);
  return undefined;
};

function keyOf(node: ts.Node): ts.TypeNode | undefined {
  if (ts.isTemplateLiteralTypeSpan(node)) return node.type;
  if (ts.isTypeParameterDeclaration(node) && ts.isMappedTypeNode(node.parent))
    return node.constraint;
  const isRecord = ts.isTypeReferenceNode(node) && node.typeName.getText() === "Record";
  return isRecord ? node.typeArguments?.[0] : undefined;
}

function usesItsKey(node: ts.Node): boolean {
  if (!ts.isTypeParameterDeclaration(node)) return false;
  const { name, parent } = node;
  return contains(
    parent,
    (each) => ts.isIdentifier(each) && each !== name && each.text === name.text,
  );
}

function keyOfType(node: ts.TypeOperatorNode, site: Site): ReturnType<Rule> {
  const subject = ts.isTypeQueryNode(node.type)
    ? site.types.enumNamedBy(node.type.exprName)
    : undefined;
  if (subject && site.isClass(subject) && subject.namespaces.length === 0) {
    const more = subject.model.members.flatMap(({ otherNames }) => otherNames);
    const names = site.namesTypeOf(subject, node) + (more.length > 0 ? ` | ${unionOf(more)}` : "");
    const why = "The class has other statics too, so its names have a type of their own.";
    return { why, parts: [names], isLoose: more.length > 0 };
  }
  for (const each of site.types.enumsOf(site.types.typeAt(node))) {
    site.obstruct(each, node, "`keyof` would give its values here, not its members");
  }
  return undefined;
}

function checkArguments(
  node: ts.TypeReferenceNode | ts.ExpressionWithTypeArguments,
  site: Site,
): void {
  if (!node.typeArguments) return;
  const name = ts.isTypeReferenceNode(node) ? node.typeName : node.expression;
  const declaration = site.types
    .symbolAt(name)
    ?.declarations?.find((each) => "typeParameters" in each);
  const parameters = (declaration as ts.InterfaceDeclaration | undefined)?.typeParameters ?? [];
  node.typeArguments.forEach((argument, index) => {
    const type = site.types.typeAt(argument);
    const parameter = parameters[index];
    const isKey = /^(Pick|Omit)$/.test(name.getText()) && index === 1;
    const isBase = ts.isExpressionWithTypeArguments(node);
    for (const subject of isBase ? site.flows.exposed(type) : site.types.enumsOf(type)) {
      if (!isKey && !(parameter && site.isClass(subject) && needsPrimitive(parameter, type, site)))
        continue;
      site.obstruct(subject, argument, `${name.getText()} takes it as a key or a plain value`);
    }
  });
}
