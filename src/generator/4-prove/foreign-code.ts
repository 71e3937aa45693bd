/** A library, or code that is only declared, may copy a member, store it, or hand back a plain value. */
import ts from "typescript";
import { alternativesOf, isObject } from "../2-read/enum-types.ts";
import type { SourceEnum } from "../2-read/enums.ts";
import { isAmbient } from "../2-read/members.ts";
import { brief } from "../base/diagnostics/brief.ts";
import { dottedName, hasModifier, isSimpleReference } from "../base/syntax/nodes.ts";
import { TYPESCRIPT_PART_NAMES } from "../base/tags/parts.ts";
import type { Check, Inquiry } from "./inquiry.ts";
import { callsOutOfSight, isOutOfSight, isUnresolved } from "./trusted.ts";

export const foreignCalls: Check = (node, inquiry) => {
  if (!ts.isCallOrNewExpression(node) && !ts.isTaggedTemplateExpression(node)) return;
  const { types, checker, definition } = inquiry;
  const callee = ts.isTaggedTemplateExpression(node) ? node.tag : node.expression;
  if (callee.kind === ts.SyntaxKind.ImportKeyword || callee.kind === ts.SyntaxKind.SuperKeyword)
    return;
  const isMissing = isUnresolved(types.typeAt(callee));
  const declaration = isMissing ? undefined : checker.getResolvedSignature(node)?.declaration;
  if (!isMissing && !callsOutOfSight(dottedName(callee) ?? "", declaration, definition.program))
    return;

  const given = !ts.isTaggedTemplateExpression(node)
    ? (node.arguments ?? [])
    : ts.isTemplateExpression(node.template)
      ? node.template.templateSpans.map(({ expression }) => expression)
      : [];
  const result = types.typeAt(node);
  if (isObject(result)) inquiry.hasUncheckedObjects = true;
  const stated = (node.typeArguments ?? []).map((each) => types.typeAt(each));
  const subjects = [
    ...[result, ...stated].flatMap((type) => [...inquiry.all.of(type)]),
    ...given.flatMap((each) => handedOver(each, isMissing, inquiry)),
  ];
  doubtAbout(subjects, node, callee, inquiry);
};

export const foreignComponents: Check = (node, inquiry) => {
  if (!ts.isJsxOpeningLikeElement(node) || /^[a-z][\w-]*$/.test(node.tagName.getText())) return;
  const { types, checker, definition } = inquiry;
  const isMissing = isUnresolved(types.typeAt(node.tagName));
  const declaration = isMissing
    ? undefined
    : (types.symbolAt(node.tagName)?.valueDeclaration ??
      checker.getResolvedSignature(node)?.declaration);
  // A library's component may have React's own type, as `FC<Props>` is.
  if (!isMissing && !(declaration && isOutOfSight(declaration, definition.program))) return;
  const children = ts.isJsxOpeningElement(node) ? node.parent.children : [];
  const given = [
    ...node.attributes.properties.map((each) =>
      ts.isJsxAttribute(each) ? each.initializer : each,
    ),
    ...children,
  ].flatMap(
    (each) =>
      (each && (ts.isJsxExpression(each) || ts.isJsxSpreadAttribute(each)) && each.expression) ||
      [],
  );
  const stated = (node.typeArguments ?? []).flatMap((each) => [
    ...inquiry.all.of(types.typeAt(each)),
  ]);
  doubtAbout(
    [...stated, ...given.flatMap((each) => handedOver(each, isMissing, inquiry))],
    node,
    node.tagName,
    inquiry,
  );
};

/** `Repository<Order>` promises orders that a library has made. A base class fills its subclass. */
export const foreignTypes: Check = (node, inquiry) => {
  if (!ts.isTypeReferenceNode(node) && !ts.isExpressionWithTypeArguments(node)) return;
  const { types, definition } = inquiry;
  const { parent } = node;
  const isBase =
    ts.isHeritageClause(parent) &&
    parent.token === ts.SyntaxKind.ExtendsKeyword &&
    ts.isClassLike(parent.parent);
  if (!node.typeArguments && !isBase) return;
  const name = ts.isTypeReferenceNode(node) ? node.typeName : node.expression;
  const declaration = (types.symbolAt(name) ?? types.typeAt(node).getSymbol())?.declarations?.[0];
  if (declaration && !isOutOfSight(declaration, definition.program)) return;
  const subjects = [
    ...(node.typeArguments ?? []).flatMap((each) => [...inquiry.all.of(types.typeAt(each))]),
    ...(isBase ? inquiry.data.of(types.typeAt(parent.parent)) : []),
  ];
  doubtAbout(subjects, node, name, inquiry);
};

/** A framework fills decorated fields and parameters from rows and requests, and sends results on. */
export const decorators: Check = (node, inquiry) => {
  if (!ts.isDecorator(node)) return;
  const { parent } = node;
  const { types, checker, data } = inquiry;
  const signature = ts.isMethodDeclaration(parent) && checker.getSignatureFromDeclaration(parent);
  const slots = signature
    ? [
        signature.getReturnType(),
        ...parent.parameters
          .filter((each) => !ts.getDecorators(each))
          .map((each) => types.typeAt(each)),
      ]
    : (ts.isClassLike(parent) ? parent.members.filter(ts.isPropertyDeclaration) : [parent]).map(
        (each) => types.typeAt(each),
      );
  // A service is handed over whole, and is reached through its methods.
  const isService = (type: ts.Type): boolean =>
    type.isClass() && type.getProperties().some(({ flags }) => flags & ts.SymbolFlags.Method);
  const subjects = slots
    .filter((type) => signature || !isService(type))
    .flatMap((type) => [...data.of(type)]);
  inquiry.doubt(
    new Set(subjects.filter((each) => !isMadeForLibraries(each))),
    node,
    () => "a decorator can read or fill this with plain values",
  );
};

export const ambientDeclarations: Check = (node, inquiry) => {
  const isValue =
    ts.isVariableDeclaration(node) || ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node);
  const isField = ts.isPropertyDeclaration(node) && hasModifier(node, ts.SyntaxKind.DeclareKeyword);
  const isAddition = ts.isInterfaceDeclaration(node) && ts.isModuleBlock(node.parent);
  if (!(isValue || isField || isAddition) || !isAmbient(node)) return;
  const members = ts.isInterfaceDeclaration(node) ? node.members : [node];
  const subjects = members.flatMap((each) => [...inquiry.all.of(inquiry.types.typeAt(each))]);
  inquiry.doubt(
    new Set(subjects),
    node,
    (name) => `this is only declared, so the ${name} in it comes from code that is out of sight`,
  );
};

/** The enums that reach other code inside an argument. A lone member can give its value instead. */
function handedOver(node: ts.Expression, isMissing: boolean, inquiry: Inquiry): SourceEnum[] {
  const { types, checker, all } = inquiry;
  const inner = (each: ts.Expression): SourceEnum[] => handedOver(each, isMissing, inquiry);
  if (ts.isParenthesizedExpression(node) || ts.isSpreadElement(node)) return inner(node.expression);
  if (ts.isArrayLiteralExpression(node)) return node.elements.flatMap(inner);
  if (ts.isObjectLiteralExpression(node)) {
    return node.properties.flatMap((each) => {
      if (ts.isPropertyAssignment(each)) return inner(each.initializer);
      if (ts.isShorthandPropertyAssignment(each)) return inner(each.name);
      return ts.isSpreadAssignment(each) ? inner(each.expression) : [...all.of(types.typeAt(each))];
    });
  }
  const type = types.typeAt(node);
  const element = checker.isArrayLikeType(type) && type.getNumberIndexType();
  if (!isMissing && types.pure(element || type))
    return [...all.of(checker.getContextualType(node))];
  if (alternativesOf(type).some(isObject)) inquiry.inspected.push(node);
  return [...all.of(type)];
}

function doubtAbout(
  subjects: readonly SourceEnum[],
  node: ts.Node,
  name: ts.Node,
  inquiry: Inquiry,
): void {
  inquiry.doubt(
    new Set(subjects.filter((each) => !isMadeForLibraries(each))),
    node,
    (subject) =>
      `${subject} passes through \`${brief(shortNameOf(name))}\`, whose code is out of sight and may make or expect plain values`,
  );
}

/** Its tags ask for the parts by which a class meets validators and databases. */
function isMadeForLibraries({ model }: SourceEnum): boolean {
  const isAsked = (part: string): boolean => part !== "pure" && model.included.has(part);
  return model.json !== "value" || TYPESCRIPT_PART_NAMES.some(isAsked);
}

/** Of a long chain of calls, only the last. */
function shortNameOf(name: ts.Node): string {
  const isChained = ts.isPropertyAccessExpression(name) && !isSimpleReference(name);
  return (isChained ? name.name : name).getText();
}
