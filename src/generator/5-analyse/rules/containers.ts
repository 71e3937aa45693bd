import ts from "typescript";
import { alternativesOf, isAnything, isOpaque } from "../../2-read/enum-types.ts";
import type { SourceEnum } from "../../2-read/enums.ts";
import { brief } from "../../base/diagnostics/brief.ts";
import {
  bareValue,
  dottedName,
  isInlineFunction,
  methodCalledOn,
  withParentheses,
} from "../../base/syntax/nodes.ts";
import { PRIMITIVE, tight, type Conversion, type Rewrite, type Want } from "../site/rewrite.ts";
import { checkValue, outgrowsNumbers } from "../site/set-exactness.ts";
import type { Site } from "../site/site.ts";
import { convertedBy } from "./converter-callbacks.ts";

/** These do not look at the members in what they are given, or see them through `toJSON`. */
const BLIND = /^(JSON\.stringify|Array\.isArray|Object\.(keys|hasOwn|is|isFrozen|getPrototypeOf))$/;

/** An array, object or function with members in it, going where the type says they are primitives. */
export const containers: Conversion = (node, want, site) => {
  if (want.kind === "kept" || want.kind === "test" || site.held(node)) return undefined;
  const isLiteral = ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node);
  if (isLiteral || ts.isLiteralExpression(node) || site.types.enumNamedBy(node)) return undefined;
  if (site.plan.helperUses.has(node) || convertedBy(node, site)) return undefined;
  if (isInlineFunction(node) && node.parameters.some((each) => site.holders.declaredBy(each)))
    return undefined;
  if (ts.isSpreadElement(node)) return spread(node, want, site);
  if (want.kind === "member") return undefined;

  const { flows } = site;
  const { slot } = want;
  const type = site.types.typeAt(node);
  const callee = calleeOf(node);
  if (callee === "JSON.stringify")
    for (const subject of flows.inside(type)) checkValue(subject, undefined, node, site);
  if (BLIND.test(callee) || /\.(bind|call|apply)$/.test(callee)) return undefined;
  // An empty collection has `any` for its type arguments, but nothing in it.
  if (ts.isNewExpression(node) && !node.arguments?.length && isEmptyCollection(node))
    return undefined;
  if (isPeekedInto(node, type, site) || isReceiverOfCallback(node, site)) return undefined;
  const isPrinted = callee.startsWith("console.");
  const isReadOnly = !slot || isPrinted || canBeCopied(node, slot, site);
  const lost = !slot
    ? flows.listed(type)
    : isInlineFunction(node) && !node.type
      ? flows.lostInParameters(type, slot)
      : /(^|\.)postMessage$/.test(callee)
        ? flows.inside(type)
        : flows.lost(type, slot);
  for (const subject of lost) {
    if (!site.isClass(subject)) continue;
    const list = type.getNonNullableType();
    // `?.` would turn `null` into `undefined`, unless the code goes on with `?.` anyway.
    const losesNull =
      alternativesOf(type).some(({ flags }) => flags & ts.TypeFlags.Null) &&
      !ts.isOptionalChain(node.parent);
    if (isReadOnly && !losesNull && elementsOf(list, site) === subject) {
      checkValue(subject, undefined, node, site);
      if (outgrowsNumbers(subject) && !isPrinted)
        site.obstruct(
          subject,
          node,
          "above 32 bits the values are bigints, and these were numbers",
        );
      return valuesOf(node, list !== type);
    }
    if (isPrinted) site.warn(subject, "prints-differently", node, { enum: subject.name });
    else site.obstruct(subject, node, reasonFor(subject, type, slot, site));
  }
  return undefined;
};

/** The `this` of `on("end", this.finish, this)` is only handed back to the callback. */
export function isReceiverOfCallback(node: ts.Node, { types }: Site): boolean {
  const { parent } = node;
  if (node.kind !== ts.SyntaxKind.ThisKeyword || !ts.isCallExpression(parent)) return false;
  const callback = parent.arguments[parent.arguments.indexOf(node as ts.Expression) - 1];
  return !!callback && types.typeAt(callback).getCallSignatures().length > 0;
}

function isEmptyCollection({ expression }: ts.NewExpression): boolean {
  return /^(Weak)?(Map|Set)$|^Array$/.test(expression.getText());
}

/** `(order as any).note` shows untyped code one property, which may have no enum in it. */
function isPeekedInto(node: ts.Node, type: ts.Type, site: Site): boolean {
  const { parent } = withParentheses(node);
  const read = ts.isAssertionExpression(parent) && withParentheses(parent).parent;
  if (!read || !ts.isPropertyAccessExpression(read) || !isAnything(site.types.typeAt(parent)))
    return false;
  return alternativesOf(type).every((each) => {
    if (site.checker.isArrayLikeType(each)) return false;
    const property = each.getProperty(read.name.text);
    return !property || site.flows.exposed(site.checker.getTypeOfSymbol(property)).size === 0;
  });
}

/** Whether nothing could tell a copy of an array from the array itself. */
function canBeCopied(node: ts.Expression, slot: ts.Type, site: Site): boolean {
  const source = bareValue(node);
  const maker = ts.isCallExpression(source) && site.checker.getResolvedSignature(source);
  if (maker && site.flows.isFromLibrary(maker.declaration)) return true;
  const isView = (type: ts.Type): boolean =>
    /^(ReadonlyArray|Iterable|ArrayLike|ConcatArray)$/.test(type.getSymbol()?.name ?? "");
  if (!isView(slot.getNonNullableType())) return false;
  // A view that is stored would miss later changes to the array.
  const type = site.types.typeAt(node);
  const isFrozen = isView(type) || !type.getProperty("push");
  const { parent } = withParentheses(node);
  const isCast = ts.isAssertionExpression(parent) && !!methodCalledOn(withParentheses(parent));
  return isFrozen || isCast || ts.isCallOrNewExpression(parent);
}

function valuesOf(node: ts.Node, isOptional: boolean): Rewrite {
  const why = "This place works with plain values, so each member gives its own.";
  return { why, parts: [tight(node), isOptional ? "?." : ".", "map(({ value }) => value)"] };
}

/** The enum, if a type is an array of nothing else. */
export function elementsOf(type: ts.Type, site: Site): SourceEnum | undefined {
  const isArray = site.checker.isArrayType(type) || site.checker.isTupleType(type);
  const element = isArray && site.classType(type.getNumberIndexType() ?? type);
  return element && !element.hasNull && !element.hasUndefined ? element.subject : undefined;
}

function spread(node: ts.SpreadElement, want: Want, site: Site): undefined {
  const isTuple = site.checker.isTupleType(site.types.typeAt(node.expression));
  if (isTuple && ts.isCallOrNewExpression(node.parent)) return spreadTuple(node, node.parent, site);
  const element = site.types.typeAt(node);
  const subject = want.kind === "member" ? want.type.subject : undefined;
  if (subject && !site.types.of(element) && !(element.flags & ts.TypeFlags.Never)) {
    return site.obstruct(subject, node, `plain values are spread into a list of ${subject.name}`);
  }
  if (want.kind !== "primitive") return undefined;
  if (elementsOf(site.types.typeAt(node.expression), site)) {
    site.setWant(node.expression, PRIMITIVE);
    return undefined;
  }
  for (const each of site.flows.lost(element, want.slot ?? site.checker.getAnyType())) {
    site.obstruct(each, node, reasonFor(each, element, want.slot, site));
  }
  return undefined;
}

/** Each element of a tuple goes to a parameter of its own. */
function spreadTuple(
  node: ts.SpreadElement,
  call: ts.CallExpression | ts.NewExpression,
  site: Site,
): undefined {
  const { checker } = site;
  const tuple = site.types.typeAt(node.expression) as ts.TypeReference;
  const signature = checker.getResolvedSignature(call);
  const start = call.arguments!.indexOf(node);
  const last = signature?.declaration?.parameters.at(-1);
  const isRest = !!last && ts.isRestParameter(last) && start >= signature!.parameters.length - 1;
  checker.getTypeArguments(tuple).forEach((element, index) => {
    const slot = signature?.getTypeParameterAtPosition(start + index) ?? checker.getAnyType();
    for (const subject of site.flows.lost(element, slot)) {
      if (isRest && elementsOf(tuple, site)) site.setWant(node.expression, PRIMITIVE);
      else site.obstruct(subject, node, reasonFor(subject, element, slot, site));
    }
  });
  return undefined;
}

function calleeOf(node: ts.Node): string {
  const outer = withParentheses(node);
  const { parent } = outer;
  if (ts.isArrayLiteralExpression(parent)) return calleeOf(parent);
  if (ts.isObjectLiteralElement(parent)) return calleeOf(parent.parent);
  if (!ts.isCallExpression(parent)) return "";
  const { expression } = parent;
  const isThisArgument = ts.isPropertyAccessExpression(expression) && parent.arguments[0] === outer;
  const name = dottedName(expression) ?? (isThisArgument ? `.${expression.name.text}` : "");
  return isThisArgument || !/\.(bind|call|apply)$/.test(name) ? name : "";
}

function reasonFor(
  { name }: SourceEnum,
  type: ts.Type,
  slot: ts.Type | undefined,
  site: Site,
): string {
  if (isAnything(type)) return `${name} comes in here inside an unchecked value, as plain values`;
  if (!slot || isOpaque(slot))
    return `${name} leaves here inside a value, for code that expects plain values`;
  if (site.types.of(type) || site.types.of(slot)) return `${name} mixes with plain values here`;
  const [from, to] = [type, slot].map((each) => brief(site.checker.typeToString(each)));
  return `\`${from}\` is used as \`${to}\`, and only one of them has ${name} in it`;
}
