/** Decides whether a value can be worked out where the class stands, without anyone noticing. */
import ts from "typescript";
import type { SourceEnum } from "../../2-read/enums.ts";
import {
  isAssignment,
  isCallOf,
  isConst,
  isIncrement,
  soleConstant,
  walk,
} from "../../base/syntax/nodes.ts";
import type { Site } from "../site/site.ts";

/**
 * - `now`: it has no effects, and needs only what is there before the class or can move there.
 * - `later`: it has no effects, but needs something that is initialised after the class.
 * - `in place`: it may have effects, or depend on when it runs.
 */
export type Timing = "now" | "later" | "in place";

export interface Timed {
  readonly timing: Timing;
  /** The statements that must move above the class for `now` to hold. */
  readonly hoisted: readonly ts.Statement[];
}

export interface TimingScope {
  readonly subject: SourceEnum;
  /** The statement before which the class stands. */
  readonly anchor: ts.Node;
  /** Statements that are tables or helpers, and so cannot simply move. */
  readonly pinned: ReadonlySet<ts.Node>;
  /** Whether the enum's own members, and the contents of its namespace, are there already. */
  readonly afterMembers: boolean;
  readonly site: Site;
}

export function timingOf(values: readonly ts.Node[], scope: TimingScope): Timed {
  const { subject, anchor, site } = scope;
  const { types } = site.definition;
  const hoisted = new Set<ts.Statement>();
  const found = new Set<Timing>();

  function visit(node: ts.Node): boolean {
    if (ts.isTypeNode(node) || (ts.isFunctionLike(node) && !ts.isAccessor(node))) return false;
    const named = types.memberNamedBy(node)?.subject ?? types.enumNamedBy(node);
    if (named) {
      const isReady = named === subject ? scope.afterMembers : isBefore(named.declarations[0]);
      if (!isReady) found.add("later");
      return false;
    }
    if (ts.isIdentifier(node)) {
      const { parent } = node;
      const isName =
        (parent as ts.NamedDeclaration).name === node && !ts.isShorthandPropertyAssignment(parent);
      if (!isName) reference(node);
    } else if (mayHaveEffects(node, site)) found.add("in place");
    return true;
  }

  function isBefore(node: ts.Node): boolean {
    return node.getSourceFile() !== anchor.getSourceFile() || node.end <= anchor.getStart();
  }

  function reference(node: ts.Identifier): void {
    const { checker } = site;
    const { parent } = node;
    const symbol = ts.isShorthandPropertyAssignment(parent)
      ? checker.getShorthandAssignmentValueSymbol(parent)
      : checker.getSymbolAtLocation(node);
    const declaration = symbol?.valueDeclaration ?? symbol?.declarations?.[0];
    if (!declaration || declaration.getSourceFile() !== anchor.getSourceFile()) return;
    if (ts.isFunctionDeclaration(declaration)) return;
    const variable = ts.isVariableDeclaration(declaration) ? declaration : undefined;
    if ((variable && !isConst(variable)) || ts.isParameter(declaration))
      return void found.add("in place");
    const statement = ts.findAncestor(declaration, ts.isStatement)!;
    if (isBefore(statement) || hoisted.has(statement)) return;
    if (
      scope.afterMembers &&
      subject.namespaces.includes(statement.parent.parent as ts.ModuleDeclaration)
    )
      return;
    if (statement.parent !== anchor.parent || scope.pinned.has(statement))
      return void found.add("later");
    if (ts.isImportDeclaration(statement)) return void hoisted.add(statement);
    const constant = soleConstant(statement);
    const pinned = new Set([...scope.pinned, statement]);
    const inner =
      constant && timingOf([constant.initializer], { ...scope, pinned, afterMembers: false });
    if (inner?.timing !== "now") return void found.add("later");
    for (const each of [...inner.hoisted, statement]) hoisted.add(each);
  }

  for (const value of values) walk(value, visit);
  const timing = found.has("in place") ? "in place" : found.has("later") ? "later" : "now";
  return { timing, hoisted: timing === "now" ? [...hoisted] : [] };
}

function mayHaveEffects(node: ts.Node, site: Site): boolean {
  if (ts.isCallExpression(node)) return !isCallOf(node, "Object.freeze");
  if (ts.isNewExpression(node)) return !/^(Set|Map|RegExp)$/.test(node.expression.getText());
  if (ts.isBinaryExpression(node)) return isAssignment(node);
  if (ts.isPropertyAccessExpression(node)) return !isSteady(node, site);
  return (
    isIncrement(node) ||
    ts.isAccessor(node) ||
    ts.isElementAccessExpression(node) ||
    ts.isSpreadElement(node) ||
    ts.isSpreadAssignment(node) ||
    ts.isAwaitExpression(node) ||
    ts.isYieldExpression(node) ||
    ts.isDeleteExpression(node) ||
    ts.isTaggedTemplateExpression(node) ||
    ts.isClassExpression(node) ||
    ts.isJsxElement(node) ||
    ts.isJsxSelfClosingElement(node) ||
    ts.isJsxFragment(node) ||
    node.kind === ts.SyntaxKind.ThisKeyword
  );
}

/** Whether a property has the same value whenever it is read: `Math.PI`, or part of a constant. */
function isSteady(node: ts.PropertyAccessExpression, site: Site): boolean {
  const declaration = site.types.symbolAt(node)?.valueDeclaration;
  if (!declaration || site.flows.isFromLibrary(declaration))
    return ts.isIdentifier(node.expression);
  const isReadonly = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly;
  const isFrozen = (each: ts.Node): boolean =>
    ts.isAssertionExpression(each) && ts.isConstTypeReference(each.type);
  return !!isReadonly || ts.isEnumMember(declaration) || !!ts.findAncestor(declaration, isFrozen);
}
