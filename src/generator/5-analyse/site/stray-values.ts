/** Tells whether looking a plain value up could throw where the code used to go on. */
import ts from "typescript";
import type { SourceEnum } from "../../2-read/enums.ts";
import { evaluate } from "../../2-read/evaluate.ts";
import { literal } from "../../base/model/literals.ts";
import type { Value } from "../../base/model/model.ts";
import {
  bareValue,
  contains,
  dottedName,
  isWritten,
  siblingsOf,
  walk,
} from "../../base/syntax/nodes.ts";
import { branchesOf } from "./held.ts";
import type { Site } from "./site.ts";

/** How many variables and calls back a value is followed. */
const DEPTH = 6;

const CONVERTERS = new Map<string, (text: string) => Value | undefined>([
  ["String", String],
  ["Number", (text) => (Number.isFinite(Number(text)) ? Number(text) : undefined)],
  [
    "JSON.parse",
    (text) =>
      /^(-?(0|[1-9]\d*)|"[^"\\\p{Cc}]*")$/u.test(text) ? (JSON.parse(text) as Value) : undefined,
  ],
]);

/** The reason why the lookup would be unsafe, if it would. */
export function strayValueOf(
  node: ts.Expression,
  subject: SourceEnum,
  site: Site,
): string | undefined {
  const { name, model } = subject;
  if (model.isOpen) return undefined;
  const values = valuesOf(node, site, DEPTH);
  const isKnown = (value: Value): boolean =>
    model.flags && typeof value !== "string" && Number.isInteger(Number(value))
      ? (BigInt(value) & ~model.flags.known) === 0n
      : model.members.some((member) => member.value === value);
  const stray = values.find((value) => value !== undefined && !isKnown(value));
  if (stray !== undefined) return `${literal(stray)} is taken for ${name} here, and is no member`;
  if (!values.includes(undefined)) return undefined;
  if (model.flags) return `a number that may have other bits is taken for ${name} here`;
  const fallback = fallbackFor(subject, site);
  const line = fallback?.getSourceFile().getLineAndCharacterOfPosition(fallback.getStart()).line;
  return (
    fallback &&
    `a value that may be no member is taken for ${name} here, and line ${line! + 1} is ready for one`
  );
}

/** The literals that an expression can be. `undefined` stands for any that cannot be followed. */
function valuesOf(expression: ts.Expression, site: Site, depth: number): (Value | undefined)[] {
  const node = bareValue(expression);
  const named = site.types.memberNamedBy(node)?.member.value ?? evaluate(node);
  if (named !== undefined || depth === 0) return [named];
  const all = (sources: readonly (ts.Expression | undefined)[]): (Value | undefined)[] =>
    sources.flatMap((each) => (each ? valuesOf(each, site, depth - 1) : [undefined]));
  const branches = branchesOf(node);
  if (branches) return all(branches);
  const held = site.held(node);
  if (held) return [...held.members].map(({ value }) => value);
  if (ts.isCallExpression(node) && node.arguments.length === 1) {
    const convert = CONVERTERS.get(dottedName(node.expression) ?? "");
    return convert
      ? all(node.arguments).map((each) => (each === undefined ? each : convert(`${each}`)))
      : [undefined];
  }
  return all(sourcesOf(node, site));
}

/** The expressions that a variable or a parameter is given. */
function sourcesOf(node: ts.Node, site: Site): readonly (ts.Expression | undefined)[] {
  const { references } = site.definition;
  const declaration = ts.isIdentifier(node)
    ? site.types.symbolAt(node)?.valueDeclaration
    : undefined;
  if (!declaration || !(ts.isVariableDeclaration(declaration) || ts.isParameter(declaration)))
    return [undefined];
  if (!ts.isIdentifier(declaration.name) || references.to(declaration.name).some(isWritten))
    return [undefined];
  const elementsOf = (list: ts.Expression): readonly (ts.Expression | undefined)[] => {
    const [written] = ts.isIdentifier(list) ? sourcesOf(list, site) : [list];
    const literal = written && bareValue(written);
    return literal && ts.isArrayLiteralExpression(literal) ? literal.elements : [undefined];
  };
  if (ts.isVariableDeclaration(declaration)) {
    const loop = declaration.parent.parent;
    return ts.isForOfStatement(loop) ? elementsOf(loop.expression) : [declaration.initializer];
  }
  const fn = declaration.parent;
  const index = (fn.parameters as readonly ts.Node[]).indexOf(declaration);
  const callee = ts.isCallExpression(fn.parent) && fn.parent.expression;
  if (
    callee &&
    ts.isPropertyAccessExpression(callee) &&
    index === 0 &&
    /^(map|forEach|filter|some|every)$/.test(callee.name.text)
  )
    return elementsOf(callee.expression);
  const owner = ts.isVariableDeclaration(fn.parent)
    ? fn.parent
    : ts.isFunctionDeclaration(fn) && fn;
  const isShared = owner && ts.getCombinedModifierFlags(owner) & ts.ModifierFlags.Export;
  if (!owner || !owner.name || !ts.isIdentifier(owner.name)) return [undefined];
  const given = references
    .to(owner.name)
    .map((use) =>
      ts.isCallExpression(use.parent) && use.parent.expression === use
        ? use.parent.arguments[index]
        : undefined,
    );
  return isShared ? [undefined, ...given] : given;
}

/** Code that gives an answer, and not an error, for a value that is no member. */
function fallbackFor(subject: SourceEnum, { choices, types }: Site): ts.Node | undefined {
  const isOwn = (node: ts.Node): boolean => types.of(types.typeAt(node))?.subject === subject;
  const refuses = (node: ts.Node): boolean =>
    ts.isThrowStatement(node) ||
    (ts.isCallExpression(node) && !!(types.typeAt(node).flags & ts.TypeFlags.Never));
  const comparesOwn = (node: ts.Node): boolean =>
    ts.isBinaryExpression(node) && types.memberNamedBy(node.right)?.subject === subject;
  let found: ts.Node | undefined;
  for (const file of choices.files) {
    walk(file, (node) => {
      if (ts.isSwitchStatement(node) && isOwn(node.expression)) {
        const { clauses } = node.caseBlock;
        const isExhaustive = clauses.length >= subject.model.members.length;
        const next = isExhaustive ? siblingsOf(node).find(({ pos }) => pos >= node.end) : undefined;
        const fallback = clauses.find(ts.isDefaultClause) ?? next;
        if (fallback && !contains(fallback, refuses)) found ??= fallback;
      }
      if (ts.isBlock(node)) {
        const tests = node.statements.filter(
          (each) => ts.isIfStatement(each) && !each.elseStatement && comparesOwn(each.expression),
        );
        const next =
          tests.length === subject.model.members.length &&
          node.statements.find(({ pos }) => pos >= tests.at(-1)!.end);
        if (next && !contains(next, refuses)) found ??= next;
      }
      const isFallback =
        ts.isBinaryExpression(node) && /^(\?\?|\|\|)$/.test(node.operatorToken.getText());
      const read =
        isFallback && (ts.isPropertyAccessExpression(node.left) ? node.left.expression : node.left);
      const isGet = read && ts.isCallExpression(read) && read.expression.getText().endsWith(".get");
      const key = isGet
        ? read.arguments[0]
        : read && ts.isElementAccessExpression(read) && read.argumentExpression;
      if (key && isOwn(key)) found ??= node;
      return !found;
    });
  }
  return found;
}
