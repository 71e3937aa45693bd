/** Decides what the place in which an expression stands asks of it. */
import ts from "typescript";
import { isAnything, isNullish, isOpaque } from "../../2-read/enum-types.ts";
import { isCallOf, isInlineFunction, isWritten } from "../../base/syntax/nodes.ts";
import { branchesOf, mayBeFalsy } from "./held.ts";
import { KEPT, PRIMITIVE, TEST, type Want } from "./rewrite.ts";
import { subjectIn } from "./set-operations.ts";
import type { Site } from "./site.ts";

const { SyntaxKind } = ts;

export function wantedAt(node: ts.Node, site: Site): Want {
  const { parent } = node;
  const holder = site.holders.writtenBy(node);
  if (holder) return { kind: "member", type: site.wholeOf(holder), isDeclared: false };
  if (ts.isBinaryExpression(parent)) return inBinary(node, parent, site);
  if (ts.isSatisfiesExpression(parent) && site.held(node)) {
    return ofSlot(site.types.typeAt(parent.type), true, site);
  }
  if (isCallOf(parent, "Boolean")) return TEST;
  if (branchesOf(parent)) {
    return ts.isConditionalExpression(parent) && parent.condition === node
      ? TEST
      : site.want(parent);
  }
  switch (parent.kind) {
    case SyntaxKind.IfStatement:
    case SyntaxKind.WhileStatement:
    case SyntaxKind.DoStatement:
      return TEST;
    case SyntaxKind.ForStatement:
      return (parent as ts.ForStatement).condition === node ? TEST : KEPT;
    case SyntaxKind.PrefixUnaryExpression: {
      const { operator } = parent as ts.PrefixUnaryExpression;
      return operator === SyntaxKind.ExclamationToken ? TEST : PRIMITIVE;
    }
    case SyntaxKind.VariableDeclaration:
    case SyntaxKind.Parameter:
    case SyntaxKind.PropertyDeclaration:
    case SyntaxKind.BindingElement:
      return inDeclaration(node, parent as ts.VariableDeclaration, site);
    case SyntaxKind.ReturnStatement:
    case SyntaxKind.ArrowFunction:
    case SyntaxKind.YieldExpression:
      return inResult(node, site);
    case SyntaxKind.CallExpression:
    case SyntaxKind.NewExpression:
      return (parent as ts.CallExpression).expression === node ? KEPT : byContext(node, site);
    case SyntaxKind.AsExpression:
    case SyntaxKind.TypeAssertionExpression:
      return ofSlot(site.types.typeAt((parent as ts.AssertionExpression).type), false, site);
    case SyntaxKind.JsxExpression:
    case SyntaxKind.JsxSpreadAttribute:
    case SyntaxKind.ThrowStatement:
      return byContext(node, site);
    case SyntaxKind.TemplateSpan:
      return ts.isTaggedTemplateExpression(parent.parent.parent)
        ? byContext(node, site)
        : PRIMITIVE;
    case SyntaxKind.ArrayLiteralExpression:
      return inLiteral(node, parent, site);
    case SyntaxKind.PropertyAssignment:
    case SyntaxKind.ShorthandPropertyAssignment:
      return inLiteral(node, parent.parent, site);
    case SyntaxKind.SpreadAssignment:
      return site.want(parent.parent);
    case SyntaxKind.SwitchStatement:
      return comparesMembers(parent as ts.SwitchStatement, site) ? KEPT : PRIMITIVE;
    case SyntaxKind.CaseClause:
      return site.want((parent as ts.CaseClause).parent.parent.expression);
    case SyntaxKind.ComputedPropertyName:
    case SyntaxKind.EnumMember:
      return PRIMITIVE;
    case SyntaxKind.ElementAccessExpression:
    case SyntaxKind.PropertyAccessExpression:
    case SyntaxKind.TypeOfExpression:
    case SyntaxKind.SpreadElement:
    case SyntaxKind.ForOfStatement:
      return site.held(node)
        ? { kind: "primitive", mergesNullish: !ts.isTypeOfExpression(parent) }
        : KEPT;
    case SyntaxKind.AwaitExpression:
    case SyntaxKind.NonNullExpression:
      // These give what they are given, under a type that may be `number`.
      return subjectIn(node, site) && !site.held(parent) ? PRIMITIVE : KEPT;
    default:
      return KEPT;
  }
}

/** Whether an expression leaves it to its branches to be what is wanted. */
export function passesDown(node: ts.Node, site: Site): boolean {
  const [left, right] = branchesOf(node) ?? [];
  if (!left || (ts.isSatisfiesExpression(node) && site.held(left))) return false;
  // In `text ?? E.A` only the result has to be a member.
  const isFallback = right !== undefined && ts.isBinaryExpression(node);
  return !isFallback || site.want(node).kind !== "member" || site.held(left) !== undefined;
}

function ofSlot(slot: ts.Type, isDeclared: boolean, site: Site): Want {
  const type = site.types.of(slot);
  if (type && site.isClass(type.subject)) return { kind: "member", type, isDeclared };
  return slot.flags & ts.TypeFlags.Void ? KEPT : { kind: "primitive", slot };
}

function byContext(node: ts.Node, site: Site): Want {
  const { checker } = site;
  return ofSlot(
    checker.getContextualType(node as ts.Expression) ?? checker.getAnyType(),
    true,
    site,
  );
}

function inBinary(node: ts.Node, parent: ts.BinaryExpression, site: Site): Want {
  const { left, right, operatorToken } = parent;
  switch (operatorToken.kind) {
    case SyntaxKind.QuestionQuestionToken:
    case SyntaxKind.BarBarToken: {
      const want = passesDown(parent, site) ? site.want(parent) : PRIMITIVE;
      if (node === right) return want;
      if (want.kind === "primitive") return { ...want, mergesNullish: true };
      if (operatorToken.kind === SyntaxKind.QuestionQuestionToken) {
        return want.kind === "test" ? { kind: "primitive", mergesNullish: true } : want;
      }
      return want.kind === "kept" && !site.held(parent) ? TEST : want;
    }
    case SyntaxKind.AmpersandAmpersandToken: {
      const want = site.want(parent);
      if (node === right) return want;
      // A falsy left side is the result, so `null` must not turn into `undefined`.
      const isResult = want.kind !== "test" && !ts.isExpressionStatement(parent.parent);
      return isResult && givesFalsyMember(left, site) ? PRIMITIVE : TEST;
    }
    case SyntaxKind.CommaToken:
      return node === right ? site.want(parent) : KEPT;
    case SyntaxKind.EqualsToken:
    case SyntaxKind.QuestionQuestionEqualsToken:
    case SyntaxKind.BarBarEqualsToken:
    case SyntaxKind.AmpersandAmpersandEqualsToken: {
      const isPattern = ts.isObjectLiteralExpression(left) || ts.isArrayLiteralExpression(left);
      if (node === left) return KEPT;
      return ofSlot(
        isPattern ? site.types.typeAt(left) : site.types.declaredTypeAt(left),
        true,
        site,
      );
    }
    case SyntaxKind.EqualsEqualsEqualsToken:
    case SyntaxKind.ExclamationEqualsEqualsToken:
    case SyntaxKind.EqualsEqualsToken:
    case SyntaxKind.ExclamationEqualsToken:
      return areAlike([left, right], site) ? KEPT : PRIMITIVE;
    case SyntaxKind.InKeyword:
    case SyntaxKind.InstanceOfKeyword:
      return site.held(node) ? PRIMITIVE : KEPT;
    default:
      return PRIMITIVE;
  }
}

function givesFalsyMember(node: ts.Node, site: Site): boolean {
  const held = site.held(node);
  if (held && mayBeFalsy(held)) return true;
  const parts =
    ts.isBinaryExpression(node) && branchesOf(node) ? [node.left, node.right] : branchesOf(node);
  const hasSet = (part: ts.Node): boolean =>
    !!subjectIn(part, site) || (!site.held(part) && givesFalsyMember(part, site));
  return parts?.some(hasSet) ?? false;
}

/** Whether `===` among these compares instances with instances, or involves none. */
function areAlike(nodes: readonly ts.Expression[], site: Site): boolean {
  const hasMember = (node: ts.Node): boolean =>
    site.held(node) !== undefined || (branchesOf(node)?.some(hasMember) ?? false);
  if (!nodes.some(hasMember)) return true;
  const present = nodes.filter((node) => site.held(node) || !isNullish(site.types.typeAt(node)));
  const subject = site.held(present[0]!)?.subject;
  if (!subject || present.some((node) => site.held(node)?.subject !== subject)) return false;
  if (!subject.model.flags) return true;
  // Only a set with a name is sure to be the same object as an equal one.
  const [first, ...others] = nodes.map(
    (node) => !site.held(node) || !!site.types.memberNamedBy(node),
  );
  return first! || others.every((isNamed) => isNamed);
}

function comparesMembers({ expression, caseBlock }: ts.SwitchStatement, site: Site): boolean {
  const cases = caseBlock.clauses.filter(ts.isCaseClause).map((clause) => clause.expression);
  return areAlike([expression, ...cases], site);
}

function inDeclaration(node: ts.Node, declaration: ts.VariableDeclaration, site: Site): Want {
  const { name, type } = declaration;
  if (type) return ofSlot(site.types.typeAt(type), true, site);
  if (ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name)) {
    return site.held(node) ? PRIMITIVE : KEPT;
  }
  const symbol = site.checker.getSymbolAtLocation(name);
  return symbol ? ofSlot(site.checker.getTypeOfSymbol(symbol), false, site) : KEPT;
}

function inResult(node: ts.Node, site: Site): Want {
  const { checker } = site;
  const fn = ts.findAncestor(node.parent, ts.isFunctionLike);
  if (fn && !fn.type && isPredicate(fn, site) && subjectIn(node, site)) return TEST;
  const outer = fn && !fn.type && isInlineFunction(fn) ? site.want(fn) : KEPT;
  if (outer.kind === "primitive" && outer.slot && isOpaque(outer.slot)) return outer;
  const contextual = checker.getContextualType(node as ts.Expression);
  if (contextual) return ofSlot(contextual, true, site);
  const signature =
    fn && !ts.isYieldExpression(node.parent) && checker.getSignatureFromDeclaration(fn);
  const result = signature ? signature.getReturnType() : site.types.typeAt(node);
  const isAsync = fn && ts.getCombinedModifierFlags(fn) & ts.ModifierFlags.Async;
  return ofSlot((isAsync && checker.getAwaitedType(result)) || result, false, site);
}

/** Whether a function is the callback of an array method that only tests what it returns. */
function isPredicate(fn: ts.Node, site: Site): boolean {
  const { parent } = fn;
  if (!ts.isCallExpression(parent) || !ts.isPropertyAccessExpression(parent.expression))
    return false;
  const isAsync = ts.getCombinedModifierFlags(fn as ts.Declaration) & ts.ModifierFlags.Async;
  const isTest = /^(filter|some|every|find(Last)?(Index)?)$/.test(parent.expression.name.text);
  const declaration =
    isTest && !isAsync ? site.checker.getResolvedSignature(parent)?.declaration : undefined;
  return site.flows.isFromLibrary(declaration);
}

function inLiteral(node: ts.Node, literal: ts.Node, site: Site): Want {
  const { checker, types } = site;
  const outer = site.want(literal);
  const isArray = ts.isArrayLiteralExpression(literal);
  // React only compares a hook's dependencies, and its linter wants the names that the hook uses.
  const slot = outer.kind === "primitive" ? outer.slot?.getNonNullableType() : undefined;
  if (slot?.aliasSymbol?.name === "DependencyList" && !subjectIn(node, site)) return KEPT;
  if (outer.kind === "primitive" && (outer.slot ? isOpaque(outer.slot) : isArray)) return outer;
  const contextual = isOnlyChecked(literal)
    ? undefined
    : checker.getContextualType(node as ts.Expression);
  if (contextual && !(outer.kind === "kept" && isAnything(contextual))) {
    return ofSlot(contextual, true, site);
  }
  const whole = types.typeAt(literal);
  const element = isArray && !checker.isTupleType(whole) ? whole.getNumberIndexType() : undefined;
  return ofSlot(element ?? types.typeAt(node), false, site);
}

/** `satisfies` gives a literal a context, but not its type. */
function isOnlyChecked(literal: ts.Node): boolean {
  const { parent } = literal;
  if (ts.isSatisfiesExpression(parent)) return true;
  if (ts.isPropertyAssignment(parent)) return isOnlyChecked(parent.parent);
  return (ts.isArrayLiteralExpression(parent) || !!branchesOf(parent)) && isOnlyChecked(parent);
}

/** Whether a node is an expression that is read at run time. */
export function isValue(node: ts.Node): node is ts.Expression {
  const { parent } = node;
  if (!ts.isExpression(node) || ts.isOmittedExpression(node)) return false;
  if (ts.isTypeNode(parent) || ts.isQualifiedName(parent)) return false;
  const isName = (parent as ts.NamedDeclaration).name === (node as ts.Node);
  return (!isName || ts.isShorthandPropertyAssignment(parent)) && !isWritten(node);
}
