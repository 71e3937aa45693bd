import ts from "typescript";
import { isForeign } from "../../1-load/import-graph.ts";
import { alternativesOf, isAnything, isObject, isOpaque } from "../../2-read/enum-types.ts";
import { isOutOfSight } from "../../4-prove/trusted.ts";
import { brief } from "../../base/diagnostics/brief.ts";
import {
  bareValue,
  contains,
  dottedName,
  isCallOf,
  methodCalledOn,
  withParentheses,
} from "../../base/syntax/nodes.ts";
import { isComparedWithAbsence } from "../site/absence.ts";
import type { Rule } from "../site/rewrite.ts";
import type { Site } from "../site/site.ts";
import { isValue } from "../site/wants.ts";
import { isReceiverOfCallback } from "./containers.ts";
import { isLeftOfOr } from "./truthiness.ts";

/** Their constraints only steer inference. */
const HANDS_BACK = /^(Promise\.(all|allSettled|any|race)|Object\.freeze)$/;

/** Generic code takes a member as it is. That holds unless it relies on having a primitive. */
export const generics: Rule = (node, site) => {
  if (!ts.isCallOrNewExpression(node)) return undefined;
  if (HANDS_BACK.test(dottedName(node.expression) ?? "")) return undefined;
  const receiver = node.arguments?.find((each) => isReceiverOfCallback(each, site));
  for (const { parameter, argument } of instantiationOf(node, site)) {
    if (receiver && site.types.typeAt(receiver) === argument) continue;
    const isCloned = isCallOf(node, "structuredClone");
    for (const subject of isCloned ? site.flows.inside(argument) : site.flows.exposed(argument)) {
      if (isCloned) {
        site.obstruct(subject, node, "structuredClone would make copies that are not members");
      } else if (parameter && site.isClass(subject) && needsPrimitive(parameter, argument, site)) {
        const callee = brief(node.expression.getText());
        site.obstruct(subject, node, `${callee} treats it as a plain value`);
      }
    }
  }
  return undefined;
};

interface TypeArgument {
  readonly parameter: ts.TypeParameterDeclaration | undefined;
  readonly argument: ts.Type;
}

function instantiationOf(
  call: ts.CallExpression | ts.NewExpression,
  { checker }: Site,
): TypeArgument[] {
  const signature = checker.getResolvedSignature(call);
  const given = (signature && checker.getTypeArgumentsForResolvedSignature(signature)) ?? [];
  const declaration = signature?.declaration;
  // A class with no constructor of its own has a signature with no declaration.
  const isOfClass = !declaration || ts.isConstructorDeclaration(declaration);
  const owner = isOfClass ? signature?.getReturnType().getSymbol()?.valueDeclaration : declaration;
  const parameters = (owner as ts.SignatureDeclaration | undefined)?.typeParameters;
  return given.map((argument, index) => ({ parameter: parameters?.[index], argument }));
}

/**
 * Whether a type parameter's constraint, or the code that has it, is not content with a member. With
 * `isPart`, it stands for some property of the argument, which may be a member itself.
 */
export function needsPrimitive(
  parameter: ts.TypeParameterDeclaration,
  argument: ts.Type,
  site: Site,
  seen = new Map<ts.Node, boolean>(),
  isPart = false,
): boolean {
  if (seen.get(parameter) === true || seen.get(parameter) === isPart) return false;
  seen.set(parameter, isPart);
  const { checker, types, flows } = site;
  const { program } = site.definition;
  const isTrusted =
    isForeign(parameter.getSourceFile(), program) && !isOutOfSight(parameter, program);
  if (isTrusted && !flows.isFromLibrary(parameter)) return false;
  const constraint = parameter.constraint && types.typeAt(parameter.constraint);
  const bound = constraint?.getConstraint() ?? constraint;
  const isOpen = !bound || isOpaque(bound) || bound.getCallSignatures().length > 0;
  if (!isOpen && flows.lost(argument, bound).size > 0) return true;
  if (flows.isFromLibrary(parameter)) return false;
  if (isMadeOutOfSight(parameter)) return true;
  // The proof has looked at what the caller hands to a library, but not at what generic code does.
  if (parameter.getSourceFile().isDeclarationFile) return seen.size > 1 && !isTrusted;
  if (constraint && types.of(constraint)) return false;

  const own = types.typeAt(parameter);
  const isDirect = isPart || types.of(argument) !== undefined;
  const canBeFalsy = [...flows.inside(argument)].some(({ hasFalsyMember }) => hasFalsyMember);
  const isSet = [...flows.inside(argument)].some(({ model }) => model.flags);
  const handsOn = (inner: TypeArgument): boolean =>
    !!inner.parameter &&
    mentions(inner.argument, own) &&
    needsPrimitive(
      inner.parameter,
      argument,
      site,
      seen,
      isPart || isPropertyOf(inner.argument, own),
    );
  return contains(parameter.parent, (node) => {
    if (!isValue(node)) return false;
    if (ts.isCallOrNewExpression(node) && instantiationOf(node, site).some(handsOn)) return true;
    if (isUncheckedSource(node, own, site) || isDowncastTo(node, own, site)) return true;
    const type = types.typeAt(node);
    const isList = checker.isArrayType(type) && isOrHas(type.getNumberIndexType()!, own);
    const isProperty = isPropertyOf(type, own);
    if (!isList && !isProperty && !isOrHas(type, own)) return false;
    if (isCallOf(node.parent, "structuredClone")) return true;
    if (isCallOf(node.parent, "JSON.stringify")) return false;

    if (isSet && (isDirect || isProperty) && isComparedByIdentity(node, site)) return true;

    const want = site.want(node);
    const slot = want.kind === "primitive" ? want.slot : undefined;
    if (!isDirect && !isProperty)
      return !!slot && (isAnything(slot) || showsValues(node, slot, site));
    if (want.kind === "primitive" && (!slot || isOpaque(slot))) return true;
    if (isList) return readsElementsAsValues(node);
    return (
      (want.kind === "test" && canBeFalsy) ||
      ts.isTypeOfExpression(node.parent) ||
      !!methodCalledOn(node) ||
      (canBeFalsy && isLeftOfOr(node))
    );
  });
}

/** Equal flag sets may be different objects. */
function isComparedByIdentity(node: ts.Node, site: Site): boolean {
  const { parent } = withParentheses(node);
  if (ts.isSwitchStatement(parent)) return true;
  if (ts.isBinaryExpression(parent))
    return /^[!=]==?$/.test(parent.operatorToken.getText()) && !isComparedWithAbsence(node, site);
  if (!ts.isCallOrNewExpression(parent) || parent.arguments?.[0] !== node) return false;
  return /(^Set|\.(includes|indexOf|lastIndexOf|has|get|set|add|delete))$/.test(
    parent.expression.getText(),
  );
}

/** Whether an object goes where its properties are read without their types. */
function showsValues(node: ts.Node, slot: ts.Type, { checker }: Site): boolean {
  const { parent } = withParentheses(node);
  const callee = ts.isCallExpression(parent) ? (dottedName(parent.expression) ?? "") : "";
  if (callee.startsWith("Object.")) return /\.(values|entries)$/.test(callee);
  const index = alternativesOf(slot).flatMap((each) => checker.getIndexInfosOfType(each));
  return isOpaque(slot) || index.some(({ type }) => !(type.flags & ts.TypeFlags.Instantiable));
}

/** Whether a type is the parameter, one of its properties, or a container of either. */
function mentions(type: ts.Type, own: ts.Type): boolean {
  const inner = [
    ...(type.aliasTypeArguments ?? []),
    ...((type as ts.TypeReference).typeArguments ?? []),
  ];
  return (
    isOrHas(type, own) ||
    isPropertyOf(type, own) ||
    inner.some((each) => isOrHas(each, own) || isPropertyOf(each, own))
  );
}

function isPropertyOf(type: ts.Type, own: ts.Type): boolean {
  if (type.isUnionOrIntersection()) return type.types.some((each) => isPropertyOf(each, own));
  const { objectType } = type as Partial<ts.IndexedAccessType>;
  return !!objectType && (isOrHas(objectType, own) || isPropertyOf(objectType, own));
}

function isOrHas(type: ts.Type, own: ts.Type): boolean {
  return (
    type === own || (type.isUnionOrIntersection() && type.types.some((each) => isOrHas(each, own)))
  );
}

/**
 * `declare function load<T>(): T` is given no `T`, so what it returns was not made from members.
 * `make<C, T extends InstanceType<C>>(type: C): T` is given the code that makes one.
 */
function isMadeOutOfSight({ name, constraint, parent }: ts.TypeParameterDeclaration): boolean {
  const isSignature = ts.isFunctionDeclaration(parent) || ts.isMethodSignature(parent);
  if (!isSignature || (parent as ts.FunctionDeclaration).body) return false;
  const maker = /^(?:InstanceType|ReturnType)<(\w+)>$/.exec(constraint?.getText() ?? "")?.[1];
  const isSource = (node: ts.Node): boolean =>
    ts.isIdentifier(node) && (node.text === name.text || node.text === maker);
  return !parent.parameters.some((each) => contains(each, isSource));
}

/** Whether `any`, or a promise of it, is taken for the type parameter, as parsed JSON often is. */
function isUncheckedSource(node: ts.Expression, own: ts.Type, site: Site): boolean {
  const argumentsOf = (type: ts.Type): readonly ts.Type[] =>
    (type as ts.TypeReference).typeArguments ?? [];
  const type = site.types.typeAt(node);
  if (![type, ...argumentsOf(type).slice(0, 1)].some(isAnything)) return false;
  const want = site.want(node);
  const slots = want.kind === "primitive" && want.slot ? alternativesOf(want.slot) : [];
  // A function is no data: only its results can bring values in.
  const results = slots.flatMap((slot) => {
    const calls = slot.getCallSignatures();
    return calls.length > 0 ? calls.map((call) => call.getReturnType()) : [slot];
  });
  return results.some((each) => [each, ...argumentsOf(each)].includes(own));
}

/** `row as T` vouches for properties that nobody has seen. An empty literal has none yet. */
function isDowncastTo(node: ts.Expression, own: ts.Type, { types }: Site): boolean {
  if (!ts.isAssertionExpression(node) || !isOrHas(types.typeAt(node), own)) return false;
  const source = bareValue(node);
  const type = types.typeAt(source);
  return !ts.isObjectLiteralExpression(source) && isObject(type) && !mentions(type, own);
}

function readsElementsAsValues(list: ts.Node): boolean {
  const method = methodCalledOn(list);
  if (!method) return false;
  const [first] = method.call.arguments;
  if (/^(join|toString)$/.test(method.name)) return true;
  return first ? /^(Boolean|String|Number)$/.test(first.getText()) : /sort/i.test(method.name);
}
