/** A value is given another type than it has: one that shows more of it, or one that shows less. */
import ts from "typescript";
import {
  alternativesOf,
  asReference,
  isObject,
  isOpaque,
  isPrimitive,
} from "../2-read/enum-types.ts";
import type { SourceEnum } from "../2-read/enums.ts";
import { brief } from "../base/diagnostics/brief.ts";
import { bareValue, dottedName, withParentheses } from "../base/syntax/nodes.ts";
import type { Check, Inquiry } from "./inquiry.ts";
import { eachPair, isContainer } from "./type-pairs.ts";

export const conversions: Check = (node, inquiry) => {
  if (!ts.isExpression(node) || !isGivenAType(node)) return;
  const source = bareValue(node);
  const isMadeHere =
    ts.isObjectLiteralExpression(source) ||
    ts.isArrayLiteralExpression(source) ||
    ts.isLiteralExpression(source) ||
    (ts.isNewExpression(source) &&
      !source.arguments?.length &&
      /^(Weak)?(Map|Set)$|^Array$/.test(source.expression.getText()));
  const { types, checker } = inquiry;
  const from = types.typeAt(node);
  if (isMadeHere || isPrimitive(from)) return;
  const { parent } = node;
  const isCast = ts.isAssertionExpression(parent);
  const to = isCast ? types.typeAt(parent) : checker.getContextualType(node);
  if (!to || to === from || types.of(to)) return;

  const isPrinted =
    ts.isCallExpression(parent) && ONLY_LOOKS.test(dottedName(parent.expression) ?? "");
  const isDictionary = alternativesOf(to).some((each) => each.getStringIndexType());
  if ((isOpaque(to) || isDictionary) && !isPrinted) inquiry.inspected.push(node);
  if (to.flags & ts.TypeFlags.Any && (isCast || ts.isVariableDeclaration(parent)))
    doubtUntyped(node, from, inquiry);
  if (isOpaque(to)) return;
  if (isOpaque(from)) inquiry.hasUncheckedObjects = true;
  noteDisguise(from, to, inquiry);

  const { unchecked, missing } = gainedBy(from, to, inquiry);
  inquiry.doubt(
    unchecked,
    node,
    (name) => `${name} comes in here inside an unchecked value, as plain values`,
  );
  const reason = (name: string): string =>
    `this is taken for \`${brief(checker.typeToString(to))}\`, and nothing shows that the ${name} in it is a member`;
  if (isCast) inquiry.doubt(missing, parent, reason);
  else
    for (const subject of missing)
      inquiry.ifUnchecked.push({ subject, node, reason: reason(subject.name) });
};

/** Code that holds an object as `any` can call its methods, and those of the objects in it. */
function doubtUntyped(node: ts.Node, type: ts.Type, inquiry: Inquiry): void {
  const { all, data, checker } = inquiry;
  const read = withParentheses(node.parent).parent;
  const name =
    ts.isAssertionExpression(node.parent) && ts.isPropertyAccessExpression(read) && read.name.text;
  const property = name ? type.getProperty(name) : undefined;
  const reached = name ? property && checker.getTypeOfSymbol(property) : type;
  // What is only stored in it is left to the rules, which can often convert it.
  const subjects = [...all.of(reached)].filter((each) => !data.of(reached).has(each));
  inquiry.doubt(
    subjects,
    node,
    (subject) => `as \`any\`, this can be called with a plain value for ${subject}`,
  );
}

/** A method may ask for more in its parameters than its callers promise. */
export const narrowerMethods: Check = (node, inquiry) => {
  if (!ts.isMethodDeclaration(node) || node.parameters.length === 0) return;
  const { types, checker, data } = inquiry;
  const { parent } = node;
  if (node.parameters.every((each) => data.of(types.typeAt(each)).size === 0)) return;
  const promised = ts.isObjectLiteralExpression(parent)
    ? [checker.getContextualType(parent) ?? []].flat()
    : (parent.heritageClauses ?? []).flatMap((clause) =>
        clause.types.map((each) => types.typeAt(each)),
      );
  for (const property of promised.flatMap((type) => type.getProperty(node.name.getText()) ?? [])) {
    const [asked] = checker.getTypeOfSymbol(property).getNonNullableType().getCallSignatures();
    for (const [index, parameter] of node.parameters
      .slice(0, asked?.parameters.length ?? 0)
      .entries()) {
      const { missing } = gainedBy(
        asked!.getTypeParameterAtPosition(index),
        types.typeAt(parameter),
        inquiry,
      );
      inquiry.doubt(
        missing,
        parameter,
        (name) => `its callers need not pass an object that has ${name} in it`,
      );
    }
  }
};

export const guards: Check = (node, inquiry) => {
  if (!ts.isTypePredicateNode(node) || !node.type) return;
  const { types } = inquiry;
  const claimed = types.typeAt(node.type);
  // Only its own constructor makes an instance of a class.
  if (types.of(claimed) || claimed.isClass()) return;
  const { unchecked, missing } = gainedBy(
    types.declaredTypeAt(node.parameterName),
    claimed,
    inquiry,
  );
  inquiry.doubt(
    new Set([...unchecked, ...missing]),
    node,
    (name) => `this guard vouches for an object in which ${name} may be a plain value`,
  );
};

export const subclasses: Check = (node, inquiry) => {
  if (
    ts.isExpressionWithTypeArguments(node) &&
    ts.isHeritageClause(node.parent) &&
    ts.isClassLike(node.parent.parent)
  ) {
    const base = inquiry.types.typeAt(node);
    // Inside a generic class, `this` has the type that the class was declared with.
    noteDisguise(
      inquiry.types.typeAt(node.parent.parent),
      asReference(base)?.target ?? base,
      inquiry,
    );
  }
};

/** These take any object, and neither keep it nor tell a member from its value. */
const ONLY_LOOKS =
  /^(JSON\.stringify|Array\.isArray|Boolean|Object\.(keys|hasOwn|is|freeze|isFrozen|assign))$/;

function isGivenAType(node: ts.Expression): boolean {
  const { parent } = node;
  if (ts.isCallOrNewExpression(parent)) return parent.expression !== node;
  if (ts.isBinaryExpression(parent))
    return parent.right === node || /^(\?\?|\|\|)$/.test(parent.operatorToken.getText());
  if (ts.isConditionalExpression(parent)) return parent.condition !== node;
  if (ts.isArrowFunction(parent)) return parent.body === node;
  if (ts.isAssertionExpression(parent))
    return parent.expression === node && !ts.isConstTypeReference(parent.type);
  return (
    (parent as ts.VariableDeclaration).initializer === node ||
    ts.isShorthandPropertyAssignment(parent) ||
    ts.isReturnStatement(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isJsxExpression(parent)
  );
}

interface Gain {
  /** Those in places that were `any` or the like. */
  readonly unchecked: Set<SourceEnum>;
  /** Those in properties that the old type did not have. */
  readonly missing: Set<SourceEnum>;
}

/** The enums that one type has in places where another says nothing. */
function gainedBy(from: ts.Type, to: ts.Type, inquiry: Inquiry): Gain {
  const { checker, data } = inquiry;
  const gain: Gain = { unchecked: new Set(), missing: new Set() };
  eachPair(from, to, inquiry, (source, target) => {
    if (data.of(target).size === 0) return false;
    if (isOpaque(source)) for (const each of data.of(target)) gain.unchecked.add(each);
    if (isOpaque(source) || !isObject(source) || isContainer(target, inquiry))
      return !isOpaque(source);
    const isLiteral = (source as ts.ObjectType).objectFlags & ts.ObjectFlags.ObjectLiteral;
    for (const property of isLiteral ? [] : target.getProperties()) {
      if (source.getProperty(property.name)) continue;
      for (const each of data.of(checker.getTypeOfSymbol(property))) gain.missing.add(each);
    }
    return true;
  });
  return gain;
}

function noteDisguise(from: ts.Type, to: ts.Type, inquiry: Inquiry): void {
  const { disguises, data, all } = inquiry;
  const note = (source: ts.Type, target: ts.Type): boolean => {
    if (all.of(source).size === 0 || !isObject(target)) return false;
    if (data.of(source).size > 0 && !isContainer(target, inquiry))
      disguises.set(target, (disguises.get(target) ?? new Set<ts.Type>()).add(source));
    return true;
  };
  eachPair(from, to, inquiry, note);
  // A callback is given what its place has, under the types of its own parameters.
  const [[own], [asked]] = [from.getCallSignatures(), to.getNonNullableType().getCallSignatures()];
  if (!own || !asked) return;
  for (const index of own.parameters.slice(0, asked.parameters.length).keys())
    eachPair(
      asked.getTypeParameterAtPosition(index),
      own.getTypeParameterAtPosition(index),
      inquiry,
      note,
    );
}
