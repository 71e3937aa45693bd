/** Walks the code from the top down, and asks the rules about each node. */
import ts from "typescript";
import { isReference } from "../base/syntax/nodes.ts";
import { CONVERSIONS, RULES } from "./rules/index.ts";
import type { Part, Rewrite, Rewrites } from "./site/rewrite.ts";
import type { Site } from "./site/site.ts";
import { isValue, passesDown } from "./site/wants.ts";
import { isBoundary, spotsOf } from "./spots.ts";

export function findRewrites(site: Site): Rewrites {
  const replaced = new Map<ts.Node, Rewrite>();
  const wrapped = new Map<ts.Node, Rewrite>();
  const converted = new Set<ts.Node>(
    site.definition.enums
      .filter((each) => site.isReplaced(each))
      .flatMap((each) => each.declarations),
  );

  const { inert } = site.definition;
  const { types } = site;
  const { examined, marked } = spotsOf(site);
  let isWhole = true;

  function first<T>(
    list: readonly T[],
    ask: (item: T) => Rewrite | undefined,
  ): Rewrite | undefined {
    for (const item of list) {
      const answer = ask(item);
      const imports = site.takeImports();
      if (answer) return { ...answer, imports };
    }
    return undefined;
  }

  function visit(node: ts.Node): void {
    const isUnit = ts.isStatement(node) || ts.isClassElement(node);
    if (!marked.has(node) && (isWhole ? inert.has(node) : isBoundary(node))) return;
    const isOnlyOnTheWay = !isWhole && marked.has(node) && !examined.has(node);
    if (isOnlyOnTheWay)
      return node.forEachChild((child) => void (marked.has(child) && visit(child)));
    if (!isUnit || !isWhole) return examine(node);
    const before = types.sightings + replaced.size + wrapped.size;
    examine(node);
    if (types.sightings + replaced.size + wrapped.size === before) inert.add(node);
  }

  function examine(node: ts.Node): void {
    if (converted.has(node) || ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return;
    const instead = site.plan.visitedParts.get(node);
    if (instead) return types.noted(instead).forEach(visit);
    if (ts.isIdentifier(node) && !isReference(node)) return;

    const replacement = first(RULES, (rule) => rule(node, site));
    if (replacement) replaced.set(node, replacement);
    if (isValue(node) && !passesDown(node, site)) {
      const want = site.want(node);
      const wrapper = first(CONVERSIONS, (convert) => convert(node, want, site));
      if (wrapper) wrapped.set(node, wrapper);
    }
    if (replacement) visitParts(replacement.parts);
    else if (!site.types.memberNamedBy(node) || ts.isParenthesizedExpression(node)) {
      node.forEachChild(visit);
    }
  }

  function visitParts(parts: readonly Part[]): void {
    const nodes = new Set<ts.Node>();
    for (const part of parts) {
      if (typeof part === "string") continue;
      if ("node" in part) {
        if (part.want) site.setWant(part.node, part.want);
        nodes.add(part.node);
      } else {
        part.of.forEachChild((child) => {
          if (child.end > part.start && child.end <= part.end) nodes.add(child);
        });
      }
    }
    nodes.forEach(visit);
  }

  site.takeImports();
  const whole = new Set<ts.Node>(site.choices.files);
  for (const file of new Set([...whole, ...[...marked].filter(ts.isSourceFile)])) {
    isWhole = whole.has(file);
    visit(file);
  }
  return { replaced, wrapped };
}
