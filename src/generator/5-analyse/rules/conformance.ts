import ts from "typescript";
import { isAnything, isOpaque } from "../../2-read/enum-types.ts";
import { brief } from "../../base/diagnostics/brief.ts";
import { isReference } from "../../base/syntax/nodes.ts";
import type { Rule } from "../site/rewrite.ts";
import type { Site } from "../site/site.ts";

/** Two types describe one value, and no expression lies between them that could convert it. */
export const conformance: Rule = (node, site) => {
  const { types } = site;
  const compare = (own: ts.Type, other: ts.Type, what: string): void => {
    for (const subject of site.flows.lost(own, other)) {
      site.obstruct(
        subject,
        node,
        `${what} disagree on whether this is ${subject.name} or a plain value`,
      );
    }
  };
  if (ts.isExpressionWithTypeArguments(node) && ts.isHeritageClause(node.parent)) {
    const base = types.typeAt(node);
    // A base that is not in sight says nothing about the properties here.
    if (!isOpaque(base))
      compare(types.typeAt(node.parent.parent), base, `${brief(node.getText())} and its subtype`);
  } else if (ts.isSatisfiesExpression(node) && !site.plan.isFolded(node)) {
    compare(types.typeAt(node.expression), types.typeAt(node.type), "`satisfies` and its operand");
  } else if (ts.isForOfStatement(node) && !ts.isVariableDeclarationList(node.initializer)) {
    const list = types.typeAt(node.expression);
    const element = list.getNumberIndexType() ?? (list as ts.TypeReference).typeArguments?.[0];
    compare(element ?? list, types.declaredTypeAt(node.initializer), "the loop and its variable");
  } else if (ts.isMethodDeclaration(node) && ts.isObjectLiteralExpression(node.parent)) {
    checkLiteralMethod(node, site);
  } else if (ts.isIdentifier(node) && isReference(node) && !ts.isTypeNode(node.parent)) {
    checkNarrowed(node, site);
  } else if (isOverload(node)) {
    const implementation = types
      .symbolAt(node.name ?? node)
      ?.declarations?.find((each) => each.kind === node.kind && !isOverload(each));
    const [own, other] = [node, implementation].map(
      (each) => each && site.checker.getSignatureFromDeclaration(each as ts.SignatureDeclaration),
    );
    if (!own || !other) return undefined;
    const what = "an overload and its implementation";
    compare(own.getReturnType(), other.getReturnType(), what);
    for (const index of own.parameters.keys()) {
      if (index >= other.parameters.length) break;
      compare(own.getTypeParameterAtPosition(index), other.getTypeParameterAtPosition(index), what);
    }
  }
  return undefined;
};

function isOverload(node: ts.Node): node is ts.FunctionDeclaration | ts.MethodDeclaration {
  return (ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node)) && !node.body;
}

/** A method's parameters may be wider than those of the type that its object is given. */
function checkLiteralMethod(method: ts.MethodDeclaration, site: Site): void {
  const { checker, flows } = site;
  const want = site.want(method.parent);
  const slot = want.kind === "primitive" && want.slot?.getNonNullableType();
  const property = slot && slot.getProperty(method.name.getText());
  const asked = property
    ? checker.getTypeOfSymbol(property)
    : slot && (isOpaque(slot) ? checker.getAnyType() : slot.getStringIndexType());
  if (!asked) return;
  const own = site.types.typeAt(method);
  const lost =
    method.type || isAnything(asked) ? flows.lost(own, asked) : flows.lostInParameters(own, asked);
  for (const subject of lost) {
    site.obstruct(
      subject,
      method.name,
      `this method and its callers disagree on whether it has ${subject.name} or a plain value`,
    );
  }
}

/** A guard on `unknown`, or a `push` to `[]`, gives a type to what was stored as plain values. */
function checkNarrowed(node: ts.Identifier, site: Site): void {
  const declared = site.types.declaredTypeAt(node);
  const isList = site.checker.isArrayType(declared);
  if (!isOpaque(isList ? declared.getNumberIndexType()! : declared)) return;
  const narrowed = site.types.typeAt(node);
  if (narrowed.isClass() || site.types.of(narrowed)) return;
  for (const subject of site.flows.inside(narrowed)) {
    site.obstruct(
      subject,
      node,
      `\`${node.text}\` has no declared type that says it holds ${subject.name}`,
    );
  }
}
