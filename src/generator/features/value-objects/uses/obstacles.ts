/** Code that still compiles with a class in place of plain data, but may then behave differently. */
import ts from "typescript";
import { alternativesOf } from "../../../2-read/enum-types.ts";
import { dottedName } from "../../../base/syntax/nodes.ts";
import type { ValueObject } from "../model/value-object.ts";
import { isUnchecked, type Brands } from "./brands.ts";
import { conversionAt } from "./conversions.ts";
import { branchesOf, outermostOf, placeOf } from "./places.ts";

export interface Obstacle {
  readonly model: ValueObject;
  readonly reason: string;
}

/** Library functions and methods that only pass on or store what they are given. */
const PASS_ON =
  /^(JSON\.stringify|Promise\.(resolve|all)|Object\.(freeze|keys)|Array\.(of|from|isArray))$/;
const STORE = /^(push|unshift|concat|fill|splice|reduce)$/;

/** `written` holds the names of the properties that the file assigns to. */
export function obstacleAt(
  node: ts.Expression,
  brands: Brands,
  written: ReadonlySet<string>,
): Obstacle | undefined {
  const type = brands.typeOf(node);
  const [own] = brands.among(type);
  const held = own ?? brands.inside(type);
  const because = (model: ValueObject | undefined, reason: string): Obstacle | undefined =>
    model && { model, reason };

  if (own?.primitive && isTruthOfChoice(node) && !conversionAt(node, brands))
    return because(own, "an instance is always truthy. Test its `value`");
  if (branchesOf(node).length > 0) return undefined;
  if (own?.primitive && !brands.pure(type) && !isInferredVariable(node, brands))
    return because(own, "it is mixed with other types here, which `typeof` cannot tell it from");
  if (ts.isCallExpression(node) && held && isDeclaredOnly(node, brands))
    return because(held, "a declared function returns plain data. Pass that to `fromJSON`");

  const place = placeOf(node, brands);
  if (place.kind === "operand" && own?.primitive && canBeBothMissing(type))
    return because(own, "reading `value` turns `null` into `undefined`");
  if (place.kind !== "slot" || place.isInferred) return undefined;
  const [wanted] = brands.among(place.type);
  const wantedInside = wanted ? undefined : brands.inside(place.type);
  if (!held) {
    const isCast = ts.isAssertionExpression(outermostOf(node).parent);
    const isLiteral = ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node);
    const isForeign = isUnchecked(type) || (isCast && !isLiteral);
    const unread = wanted && !brands.pure(place.type) ? wanted : wantedInside;
    if (isForeign) return because(unread, "nothing makes instances of this data. Use `fromJSON`");
    return callbackObstacle(node, place.type, brands);
  }
  // It gives up its value here, so nothing else sees the instance.
  if (own?.primitive && !wanted) return undefined;

  if (
    ts.isArrayLiteralExpression(node) &&
    !node.elements.some((each) => keepsInstance(each, brands))
  )
    return undefined;

  let whole = outermostOf(node);
  while (ts.isArrayLiteralExpression(whole.parent)) whole = outermostOf(whole.parent);
  if (ts.isCallOrNewExpression(whole.parent) && passesOn(whole.parent, whole)) return undefined;
  const call = outermostOf(node).parent;
  const isArgument = ts.isCallOrNewExpression(call);
  if (isUnchecked(place.type) || (isArgument && takesAnything(call, outermostOf(node), brands)))
    return because(held, "the code that gets this may print, compare or change it as plain data");
  const isChanged =
    own && !wanted && place.type.getProperties().some(({ name }) => written.has(name));
  return isChanged ? because(own, "it is frozen, and this type lets code change it") : undefined;
}

function keepsInstance(element: ts.Expression, brands: Brands): boolean {
  if (ts.isSpreadElement(element)) return !!brands.inside(brands.typeOf(element.expression));
  const type = brands.typeOf(element);
  const isHeld = brands.among(type).length > 0 || !!brands.inside(type);
  return isHeld && conversionAt(element, brands)?.kind !== "value";
}

function isTruthOfChoice(node: ts.Node): boolean {
  const { parent } = node;
  const isLeft = ts.isBinaryExpression(parent) && parent.left === node;
  return isLeft && parent.operatorToken.kind === ts.SyntaxKind.BarBarToken;
}

/** A mixture that is assigned to one is converted to primitives. */
function isInferredVariable(node: ts.Node, { checker }: Brands): boolean {
  const declaration = checker.getSymbolAtLocation(node)?.valueDeclaration;
  if (!declaration || !ts.isVariableDeclaration(declaration)) return false;
  return !declaration.type && !!declaration.initializer;
}

function canBeBothMissing(type: ts.Type): boolean {
  return [ts.TypeFlags.Null, ts.TypeFlags.Undefined].every((flag) =>
    alternativesOf(type).some(({ flags }) => flags & flag),
  );
}

function isDeclaredOnly(call: ts.CallExpression, { checker }: Brands): boolean {
  const declaration = checker.getResolvedSignature(call)?.declaration;
  return (
    declaration?.getSourceFile() === call.getSourceFile() &&
    !!(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Ambient)
  );
}

/** As in `counts.filter(Boolean)`: the function is given instances, and takes anything. */
function callbackObstacle(node: ts.Node, slot: ts.Type, brands: Brands): Obstacle | undefined {
  if (ts.isFunctionLike(node)) return undefined;
  const { checker } = brands;
  const firstOf = (type: ts.Type): ts.Type | undefined => {
    const [first] = type.getNonNullableType().getCallSignatures()[0]?.parameters ?? [];
    return first && checker.getTypeOfSymbol(first);
  };
  const given = firstOf(slot);
  const model = given && brands.pure(given);
  if (!model?.primitive || dottedName(node) === "String") return undefined;
  const taken = firstOf(brands.typeOf(node));
  const reason = "this function is given instances, and expects their values";
  return taken && !brands.pure(taken) ? { model, reason } : undefined;
}

function passesOn(call: ts.CallExpression | ts.NewExpression, argument: ts.Expression): boolean {
  const callee = call.expression;
  if (PASS_ON.test(dottedName(callee) ?? "")) return true;
  if (!ts.isPropertyAccessExpression(callee)) return false;
  const { text } = callee.name;
  return STORE.test(text) || (text === "set" && call.arguments?.[1] === argument);
}

/** Whether the parameter, as it was declared, has a type that leaves open what it is given. */
function takesAnything(
  call: ts.CallExpression | ts.NewExpression,
  argument: ts.Expression,
  brands: Brands,
): boolean {
  const parameters = brands.checker.getResolvedSignature(call)?.getDeclaration()?.parameters ?? [];
  const parameter = parameters[call.arguments?.indexOf(argument) ?? 0] ?? parameters.at(-1);
  if (!parameter) return true;
  if (parameter.getSourceFile() !== call.getSourceFile()) return true;
  const declared = brands.typeOf(parameter);
  if (brands.among(declared).length > 0 || brands.inside(declared)) return false;
  const isOpen = (node: ts.Node): boolean =>
    (ts.isTypeNode(node) && isOpenType(brands.typeOf(node))) || !!node.forEachChild(isOpen);
  return !parameter.type || isOpen(parameter.type);
}

function isOpenType(type: ts.Type): boolean {
  return (
    isUnchecked(type) || !!(type.flags & (ts.TypeFlags.TypeParameter | ts.TypeFlags.NonPrimitive))
  );
}
