/**
 * Finds what the compiler infers to be a `number` although it only ever holds a flag set: variables,
 * the results of functions, and the accumulators of `reduce`.
 */
import ts from "typescript";
import type { Definition } from "../../2-read/definition.ts";
import { alternativesOf } from "../../2-read/enum-types.ts";
import type { SourceEnum } from "../../2-read/enums.ts";
import {
  isAssignment,
  isInlineFunction,
  isWritten,
  walk,
  withParentheses,
} from "../../base/syntax/nodes.ts";
import { branchesOf } from "./held.ts";
import { invertedIn, isSet, methodFor, operationOf, subjectIn } from "./set-operations.ts";
import type { Site } from "./site.ts";

interface Holder {
  readonly declaration: ts.Node;
  /** The expressions that give its value, or are assigned to. */
  readonly reads: readonly ts.Node[];
  /** The values that it is given. */
  readonly writes: readonly ts.Expression[];
  /** Assignments such as `x |= m`. */
  readonly updates: readonly ts.BinaryExpression[];
}

export class Holders {
  readonly #reads = new Map<ts.Node, SourceEnum>();
  readonly #writes = new Map<ts.Node, SourceEnum>();
  readonly #declarations = new Map<ts.Node, SourceEnum>();

  readBy(node: ts.Node): SourceEnum | undefined {
    return this.#reads.get(node);
  }

  writtenBy(node: ts.Node): SourceEnum | undefined {
    return this.#writes.get(node);
  }

  declaredBy(node: ts.Node): SourceEnum | undefined {
    return this.#declarations.get(node);
  }

  /** Holders feed each other, so all that meet a set are taken for one, and the wrong ones dropped. */
  infer(site: Site, forgetAnswers: () => void): void {
    const { definition } = site;
    if (!definition.enums.some((each) => each.model.flags && site.isClass(each))) return;
    const all = candidatesIn(definition, site.choices.files);
    const settle = (step: (holder: Holder) => boolean): void => {
      while (all.filter(step).length > 0);
    };
    settle((holder) => {
      if (this.declaredBy(holder.declaration)) return false;
      const given = [...holder.writes, ...holder.updates.map(({ right }) => right)];
      const subject = given.map((each) => mentionedIn(each, site)).find((each) => each);
      if (!subject) return false;
      this.#mark(holder, subject);
      forgetAnswers();
      return true;
    });
    settle((holder) => {
      const subject = this.declaredBy(holder.declaration);
      if (!subject || holdsOnly(holder, subject, site)) return false;
      this.#mark(holder, undefined);
      forgetAnswers();
      return true;
    });
  }

  #mark({ declaration, reads, writes }: Holder, subject: SourceEnum | undefined): void {
    const mark = (map: Map<ts.Node, SourceEnum>, nodes: readonly ts.Node[]): void =>
      nodes.forEach((node) => (subject ? map.set(node, subject) : map.delete(node)));
    mark(this.#declarations, [declaration]);
    mark(this.#reads, reads);
    mark(this.#writes, writes);
  }
}

function mentionedIn(node: ts.Expression, site: Site): SourceEnum | undefined {
  const inverted = invertedIn(node);
  const parts =
    ts.isBinaryExpression(node) && methodFor(node)
      ? [node.right, node.left]
      : inverted
        ? [inverted]
        : branchesOf(node);
  if (!parts) return subjectIn(node, site);
  return parts.reduce<SourceEnum | undefined>(
    (found, part) => found ?? mentionedIn(part, site),
    undefined,
  );
}

function holdsOnly({ reads, writes, updates }: Holder, subject: SourceEnum, site: Site): boolean {
  const uses = reads.filter((read) => !isWritten(read));
  // What is typed as `E.A | 0` has to be a set, since a member cannot share a type with a number.
  const hasMembers = reads.some((read) => site.types.of(site.types.typeAt(read)));
  return (
    writes.every((value) => isSet(value, subject, site)) &&
    updates.every((update) => operationOf(update, site)) &&
    (hasMembers || uses.length === 0 || !uses.every((use) => isUsedAsNumber(use, subject, site)))
  );
}

/** Whether a use would only take the value out of the set again. */
function isUsedAsNumber(use: ts.Node, subject: SourceEnum, site: Site): boolean {
  const node = withParentheses(use) as ts.Expression;
  const { parent } = node;
  if (invertedIn(parent as ts.Expression)) return isUsedAsNumber(parent, subject, site);
  if (methodFor(parent)) return !operationOf(parent, site);
  if (ts.isTemplateSpan(parent) || ts.isPropertyAccessExpression(parent)) return true;
  if (ts.isBinaryExpression(parent) && /^[-+*/%]|<<|>>/.test(parent.operatorToken.getText()))
    return true;
  if (site.holders.writtenBy(node)) return false;
  const slot = ts.isExpression(node) ? site.checker.getContextualType(node) : undefined;
  return !!slot && site.types.of(slot)?.subject !== subject && !branchesOf(parent);
}

const candidates = new WeakMap<Definition, Holder[]>();

/** The first search has the most classes, and so the most files. */
function candidatesIn(definition: Definition, files: readonly ts.SourceFile[]): Holder[] {
  const known = candidates.get(definition);
  if (known) return known;
  const found: Holder[] = [];
  // What a merged namespace declares becomes a static, with the type that the compiler gave it.
  const merged = new Set<ts.Node>(definition.enums.flatMap(({ namespaces }) => namespaces));
  for (const file of files) {
    walk(file, (node) => {
      const holder =
        variable(node, definition) ?? result(node, definition) ?? accumulator(node, definition);
      const statement = holder && ts.findAncestor(node, ts.isStatement);
      if (holder && !merged.has(statement?.parent.parent as ts.Node)) found.push(holder);
    });
  }
  candidates.set(definition, found);
  return found;
}

function variable(node: ts.Node, definition: Definition): Holder | undefined {
  if (!ts.isVariableDeclaration(node) || node.type || !ts.isIdentifier(node.name)) return undefined;
  if (!node.initializer || !isNumeric(definition.types.typeAt(node.name), definition))
    return undefined;
  const scope = ts.findAncestor(node, ts.isFunctionLike);
  return holderOf(node, definition.references.to(node.name, scope), [node.initializer]);
}

function result(node: ts.Node, definition: Definition): Holder | undefined {
  const isConstant = isInlineFunction(node) && ts.isVariableDeclaration(node.parent);
  if (!ts.isFunctionDeclaration(node) && !isConstant) return undefined;
  const { name, type } = isConstant ? (node.parent as ts.VariableDeclaration) : node;
  if (node.type || type || !name || !ts.isIdentifier(name) || (isConstant && node.name))
    return undefined;
  const returned = definition.types.checker.getSignatureFromDeclaration(node)?.getReturnType();
  if (!returned || !isNumeric(returned, definition)) return undefined;
  const isOverloaded = definition.types.symbolAt(name)?.declarations?.length !== 1;
  const uses = definition.references.to(name).filter(({ parent }) => !ts.isExportSpecifier(parent));
  const isCalled = (use: ts.Node): boolean =>
    ts.isCallExpression(use.parent) && use.parent.expression === use;
  if (isOverloaded || !uses.every(isCalled)) return undefined;
  const reads = uses.map(({ parent }) => parent);
  return { declaration: node, reads, writes: resultsOf(node), updates: [] };
}

function accumulator(node: ts.Node, definition: Definition): Holder | undefined {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression))
    return undefined;
  const { types, references } = definition;
  const [callback, start] = node.arguments;
  if (!/^reduce(Right)?$/.test(node.expression.name.text) || node.typeArguments) return undefined;
  if (!start || !callback || !isInlineFunction(callback) || callback.type) return undefined;
  const [total] = callback.parameters;
  if (!total || !ts.isIdentifier(total.name)) return undefined;
  if (callback.parameters.some(({ type }) => type)) return undefined;
  const isList = types.checker.isArrayLikeType(types.typeAt(node.expression.expression));
  if (!isList || !isNumeric(types.typeAt(start), definition)) return undefined;
  const reads = [node, ...references.to(total.name, callback)];
  return holderOf(total, reads, [start, ...resultsOf(callback)]);
}

/** `undefined` if something other than `=`, `|=`, `&=` and `^=` changes it, or a type names it. */
function holderOf(
  declaration: ts.Node,
  reads: readonly ts.Node[],
  writes: ts.Expression[],
): Holder | undefined {
  const updates: ts.BinaryExpression[] = [];
  for (const read of reads) {
    const { parent } = read;
    const isRedeclared = ts.isVariableDeclaration(parent) && parent.name === read;
    if (isRedeclared || ts.isTypeNode(parent) || ts.isQualifiedName(parent)) return undefined;
    if (!isWritten(read)) continue;
    if (!ts.isBinaryExpression(parent) || !isAssignment(parent) || isWritten(parent))
      return undefined;
    if (methodFor(parent)) updates.push(parent);
    else if (parent.operatorToken.kind === ts.SyntaxKind.EqualsToken) writes.push(parent.right);
    else return undefined;
  }
  return { declaration, reads, writes, updates };
}

function resultsOf(fn: ts.FunctionLikeDeclaration): ts.Expression[] {
  if (!fn.body || !ts.isBlock(fn.body)) return fn.body ? [fn.body] : [];
  const results: ts.Expression[] = [];
  walk(fn.body, (node) => {
    if (ts.isReturnStatement(node) && node.expression) results.push(node.expression);
    return !ts.isFunctionLike(node);
  });
  return results;
}

/** `any` counts, since that is what the compiler makes of a masked member beside a bigint. */
function isNumeric(type: ts.Type, { types }: Definition): boolean {
  const { NumberLike, BigIntLike, Any } = ts.TypeFlags;
  const isNumber = ({ flags }: ts.Type): boolean => (flags & (NumberLike | BigIntLike | Any)) !== 0;
  return !types.pure(type) && alternativesOf(type).every(isNumber);
}
