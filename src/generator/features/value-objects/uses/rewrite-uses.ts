/** Converts the rest of the file to the classes, and reports each line where that is not enough. */
import ts from "typescript";
import { operand, tight, type Rewrite, type Rewrites } from "../../../5-analyse/site/rewrite.ts";
import type { Site } from "../../../5-analyse/site/site.ts";
import { isTightNode } from "../../../7-write/render/precedence.ts";
import type { Reporter } from "../../../base/diagnostics/reporter.ts";
import type { TextEdit } from "../../../base/model/result.ts";
import { isWritten, spanOf, walk } from "../../../base/syntax/nodes.ts";
import type { ValueObject } from "../model/value-object.ts";
import type { SourceValueObject } from "../read/declarations.ts";
import { Brands } from "./brands.ts";
import { conversionAt, textAround, type Conversion } from "./conversions.ts";
import { brandedDraft, newErrors, type Subjects } from "./drafts.ts";
import { obstacleAt } from "./obstacles.ts";
import { isRead } from "./places.ts";
import { plainUsesOf } from "./plain-types.ts";
import { Reach } from "./reach.ts";
import { tooEarly } from "./timing.ts";

export function rewriteUses(
  sources: readonly SourceValueObject[],
  plainTypeOf: (model: ValueObject) => string,
  ofEnums: Rewrites,
  site: Site,
  reporter: Reporter,
): Rewrites {
  const { program, references } = site.definition;
  const file = sources[0]!.declaration.getSourceFile();
  const replaced = new Map(ofEnums.replaced);
  const wrapped = new Map(ofEnums.wrapped);
  const reach = new Reach(site.types);
  const warn = ({ name }: ValueObject, node: ts.Node, reason: string): void =>
    reporter.report("value-object-use", node, { name, reason });

  const plainTypes = new Map<ts.Node, string>();
  for (const source of sources) {
    for (const { node, why } of plainUsesOf(source, references, reach)) {
      plainTypes.set(node, plainTypeOf(source.model));
      replaced.set(node, { code: "value-object", why, parts: [plainTypeOf(source.model)] });
    }
    for (const use of references.to(source.declaration.name))
      if (ts.isTypeOnlyExportDeclaration(use.parent))
        warn(source.model, use, "other modules need the class, and this exports only its type");
  }

  const subjects: Subjects = { program, file, sources, plainTypes, plainTypeOf };
  const { checker, originals } = brandedDraft(subjects);
  const brands = new Brands(
    checker,
    sources.map(({ model }) => model),
  );
  const written = writtenNamesIn(file);
  const converted = new Map<ts.Node, Conversion>();
  for (const [node, original] of originals) {
    if (!isRead(node)) continue;
    const obstacle = obstacleAt(node, brands, written);
    if (obstacle) warn(obstacle.model, original, obstacle.reason);
    const conversion = conversionAt(node, brands);
    if (!conversion) continue;
    const { kind, model } = conversion;
    if (wrapped.has(original)) {
      warn(model, original, "this is converted for an enum already. Split the expression");
      continue;
    }
    converted.set(original, conversion);
    wrapped.set(original, { ...rewriteOf(original, conversion), code: "value-object" });
    if (kind === "value") continue;
    const { parent } = original;
    const isSpareCast = ts.isAsExpression(parent) && parent.type.getText() === model.name;
    if (isSpareCast && !replaced.has(parent)) replaced.set(parent, { parts: [operand(original)] });
    const reason = tooEarly(original, model, sources, reach, site);
    if (reason) warn(model, original, reason);
    else reporter.report("checked-value", original, { call: `${model.name}.${kind}` });
  }

  for (const { message, ...span } of newErrors(subjects, editsOf(converted)))
    reporter.report("value-object-error", span, { message });
  return { replaced, wrapped };
}

function rewriteOf(node: ts.Node, conversion: Conversion): Rewrite {
  const [before, after] = textAround(conversion);
  const { name } = conversion.model;
  return conversion.kind === "value"
    ? {
        why: `This needs the value inside the ${name}.`,
        parts: [tight(node), after],
        isLoose: conversion.missing === "null",
      }
    : {
        why: `Only the class can make an instance of ${name}.`,
        parts: [before, operand(node), after],
      };
}

/** The conversions as text, for the compiler alone. Outer nodes come first in `converted`. */
function editsOf(converted: ReadonlyMap<ts.Node, Conversion>): TextEdit[] {
  const texts = new Map<number, string>();
  for (const [node, conversion] of converted) {
    let [before, after] = textAround(conversion);
    if (conversion.kind === "value" && !isTightNode(node)) [before, after] = ["(", `)${after}`];
    if (after.includes("??")) [before, after] = [`(${before}`, `${after})`];
    if (ts.isShorthandPropertyAssignment(node.parent)) before = `${node.getText()}: ${before}`;
    const { start, end } = spanOf(node);
    texts.set(start, (texts.get(start) ?? "") + before);
    texts.set(end, after + (texts.get(end) ?? ""));
  }
  return [...texts].map(([start, text]) => ({ start, end: start, text }));
}

function writtenNamesIn(file: ts.SourceFile): Set<string> {
  const names = new Set<string>();
  walk(file, (node) => {
    if (ts.isPropertyAccessExpression(node) && isWritten(node)) names.add(node.name.text);
  });
  return names;
}
