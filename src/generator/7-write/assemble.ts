/** Puts one file's output together: each enum replaced, what was folded removed, the rest rewritten. */
import ts from "typescript";
import type { SourceEnum } from "../2-read/enums.ts";
import { anchorOf } from "../5-analyse/fold/anchor.ts";
import type { Rewrites } from "../5-analyse/site/rewrite.ts";
import type { Site } from "../5-analyse/site/site.ts";
import type { Reporter } from "../base/diagnostics/reporter.ts";
import { lines, paragraphs, traced, type Code } from "../base/model/code.ts";
import type { Span } from "../base/model/result.ts";
import { extentOf } from "../base/syntax/comments.ts";
import { isInside, spanOf } from "../base/syntax/nodes.ts";
import { exportOf, forwarderOf } from "./additions/methods.ts";
import type { Tools } from "./additions/tools.ts";
import { codeOf, emittedFor, type Emitted } from "./emitted.ts";
import { leftoversIn } from "./leftovers.ts";
import { removalEdits, type Removal } from "./render/removals.ts";
import { Renderer, type StatementEdit } from "./render/renderer.ts";
import type { Tagged } from "./tagged.ts";

export interface Assembly {
  readonly code: Code;
  readonly emitted: readonly Emitted[];
}

/** `text` is the file as it was written, which for `as const` enums is not what the compiler read. */
export function assemble(
  file: ts.SourceFile,
  text: string,
  site: Site,
  rewrites: Rewrites,
  tagged: readonly Tagged[],
  reporter: Reporter,
): Assembly {
  for (const each of tagged) rewrites = each.rewrite?.(rewrites, site) ?? rewrites;
  const renderer = new Renderer(file, rewrites, site.plan.receivers);
  const tools: Tools = { site, renderer, reporter };
  const removals: Removal[] = [];
  const remove = (statement: ts.Node, span = extentOf(statement)): void =>
    void removals.push({ ...span, parent: statement.parent });
  const inserted = new Map<ts.Statement, Code[]>();
  const moved = new Set<ts.Node>();

  const emitted = site.definition.enums
    .filter((subject) => subject.file === file)
    .map((subject) => {
      const fold = site.plan.folds.get(subject);
      const result = emittedFor(subject, tools);
      const hoisted = [...new Set(fold?.hoisted)]
        .filter((each) => !moved.has(each))
        .sort((a, b) => a.pos - b.pos);
      for (const statement of hoisted) {
        moved.add(statement);
        remove(statement);
      }
      const anchor = anchorOf(subject, site.definition.references);
      const above = lines(...hoisted.map((each) => renderer.range(each.parent, extentOf(each))));
      inserted.set(anchor, [...(inserted.get(anchor) ?? []), above, codeOf(result, site)]);

      for (const part of subject.declarations)
        if (part !== anchor) remove(part, extentOfEnum(part, subject));
      const alias = subject.constObject?.alias;
      if (alias) remove(subject.declarations[0], extentOf(alias));
      if (fold?.statics) for (const each of subject.namespaces) if (each !== anchor) remove(each);
      for (const { table, stays } of fold?.tables ?? []) if (!stays) remove(table.statement);
      for (const planned of fold?.helpers ?? []) {
        const { statement } = planned.helper;
        if (subject.namespaces.some((each) => isInside(statement, each))) continue;
        const forwarder = (): Code =>
          traced(spanOf(statement), forwarderOf(planned, `${exportOf(statement)}function `, tools));
        if (planned.forwards)
          renderer.edit({ ...extentOf(statement), parent: statement.parent, code: forwarder });
        else remove(statement);
      }
      return result;
    });

  for (const leftover of leftoversIn(file, site)) {
    if (!ts.isImportSpecifier(leftover)) remove(leftover);
    else if (leftover.parent.elements.length > 1)
      renderer.edit({ ...specifierSpan(leftover), parent: leftover.parent, code: () => "" });
    else if (!leftover.parent.parent.name)
      remove(leftover.parent.parent.parent, spanOf(leftover.parent.parent.parent));
  }
  const gaps = removalEdits(text, removals);
  for (const edit of insertionEdits(text, inserted, gaps, emitted, site)) renderer.edit(edit);
  gaps.forEach((edit) => renderer.edit(edit));
  for (const each of tagged) each.apply(tools, emitted);
  return { code: renderer.file(), emitted };
}

/** Puts each enum's code at its anchor, with an empty line between it and the code around it. */
function insertionEdits(
  text: string,
  inserted: ReadonlyMap<ts.Statement, readonly Code[]>,
  gaps: readonly Span[],
  emitted: readonly Emitted[],
  site: Site,
): StatementEdit[] {
  const spaced = new Set<number>();
  return [...inserted].map(([anchor, pieces]) => {
    const owner = emitted.find(({ subject }) => replaces(subject, anchor, site))?.subject;
    const extent =
      owner && ts.isEnumDeclaration(anchor) ? extentOfEnum(anchor, owner) : extentOf(anchor);
    const end = owner ? extent.end : extent.start;
    const next = gaps.find((gap) => gap.start === end)?.end ?? end;
    const isCrowded = /^[ \t]*\r?\n[ \t]*[^\s}]/.test(text.slice(next, next + 200));
    const gap = !owner ? "\n\n" : isCrowded && "\n";
    const above = text.slice(Math.max(0, extent.start - 200), extent.start);
    const codeEnd = extent.start - (above.length - above.trimEnd().length);
    const isGone = gaps.some((each) => each.start < codeEnd && codeEnd <= each.end);
    const isParted = isGone || spaced.has(codeEnd);
    const followsCode = /[^\s{][ \t]*\r?\n$/.test(above) && !isParted;
    if (gap) spaced.add(end);
    return {
      start: extent.start,
      end,
      parent: anchor.parent,
      code: () => [followsCode && "\n", paragraphs(...pieces), gap],
    };
  });
}

function replaces(subject: SourceEnum, anchor: ts.Node, site: Site): boolean {
  const gone: readonly ts.Node[] = site.plan.folds.get(subject)?.statics ? subject.namespaces : [];
  return [...subject.declarations, ...gone].includes(anchor);
}

function extentOfEnum(declaration: ts.Node, { constObject }: SourceEnum): Span {
  const { start, end } = extentOf(declaration);
  const semicolon = declaration.getSourceFile().text[end] === ";" ? 1 : 0;
  return { start, end: Math.max(end + semicolon, constObject?.end ?? 0) };
}

/** A specifier with one of the commas beside it. */
function specifierSpan(specifier: ts.ImportSpecifier): Span {
  const { elements } = specifier.parent;
  const index = elements.indexOf(specifier);
  const next = elements[index + 1];
  return next
    ? { start: specifier.getStart(), end: next.getStart() }
    : { start: elements[index - 1]!.end, end: specifier.end };
}
