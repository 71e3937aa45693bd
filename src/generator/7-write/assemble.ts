/** Puts one file's output together: each enum replaced, what was folded removed, the rest rewritten. */
import ts from "typescript";
import type { SourceEnum } from "../2-read/enums.ts";
import { anchorOf } from "../5-analyse/fold/anchor.ts";
import type { Analysis } from "../5-analyse/site/analysis.ts";
import type { Rewrites } from "../5-analyse/site/rewrite.ts";
import type { Reporter } from "../base/diagnostics/reporter.ts";
import { causedBy, isPresent, lines, paragraphs, type Code } from "../base/model/code.ts";
import type { Span } from "../base/model/result.ts";
import { extentOf } from "../base/syntax/comments.ts";
import type { Tools } from "./additions/tools.ts";
import { emittedFor, infoCodeOf, valuesCodeOf, type Emitted } from "./emitted.ts";
import { importChanges, type ImportChanges } from "./imports.ts";
import { leftoversIn } from "./leftovers.ts";
import { removalEdits, type Removal } from "./render/removals.ts";
import { Renderer, type StatementEdit } from "./render/renderer.ts";
import type { Tagged } from "./tagged.ts";
import { takeOut } from "./take-out.ts";

export interface Assembly {
  readonly code: Code;
  readonly emitted: readonly Emitted[];
}

/** `rewrites` are those of this file. */
export function assemble(
  file: ts.SourceFile,
  analysis: Analysis,
  rewrites: Rewrites,
  tagged: readonly Tagged[],
  reporter: Reporter,
): Assembly {
  const { definition, plan } = analysis;
  const text = definition.textOf(file);
  const renderer = new Renderer(file, rewrites, analysis);
  const tools: Tools = { analysis, renderer, reporter };
  const removals: Removal[] = [];
  const remove = (statement: ts.Node, span = extentOf(statement)): void =>
    void removals.push({ ...span, parent: statement.parent });
  const inserted = new Map<ts.Statement, Code[]>();
  const moved = new Set<ts.Node>();

  const enums = [...analysis.choices.steps.keys()].filter((subject) => subject.file === file);
  const emitted = enums.map((subject) => {
    const fold = plan.folds.get(subject) ?? plan.infos.get(subject);
    const [declaration] = subject.declarations;
    const result = emittedFor(subject, tools);
    const hoisted = [...new Set(fold?.hoisted)]
      .filter((each) => !moved.has(each))
      .sort((a, b) => a.pos - b.pos);
    for (const statement of hoisted) {
      moved.add(statement);
      remove(statement);
    }
    const above = lines(...hoisted.map((each) => renderer.range(each.parent, extentOf(each))));
    const cause = (offset: number, code: Code): Code => isPresent(code) && causedBy(offset, code);
    const values = cause(declaration.name.getStart(), valuesCodeOf(result, analysis));
    const info = cause(declaration.end, infoCodeOf(result, analysis));
    if (analysis.isReplaced(subject)) {
      const anchor = anchorOf(subject, definition.references);
      const pieces = analysis.isClass(subject) ? [above, values] : [values, above, info];
      inserted.set(anchor, [...(inserted.get(anchor) ?? []), ...pieces]);
      for (const part of subject.declarations)
        if (part !== anchor) remove(part, extentOfEnum(part, subject));
      const alias = subject.constObject?.alias;
      if (alias) remove(declaration, extentOf(alias));
      if (fold?.statics) for (const each of subject.namespaces) if (each !== anchor) remove(each);
    } else if (isPresent([values, info])) {
      const { end } = extentOfEnum(declaration, subject);
      const code = ["\n\n", paragraphs(values, above, info)];
      renderer.edit({ start: end, end, parent: declaration.parent, code: () => code });
    }
    exportRest(subject, tools);
    return result;
  });
  for (const fold of [...plan.folds.values(), ...plan.infos.values()])
    takeOut(fold, file, tools, remove);
  for (const leftover of leftoversIn(file, analysis)) remove(leftover);
  for (const each of tagged) each.apply(tools, emitted);

  const render = (imports: ImportChanges): Code => {
    const gaps = removalEdits(text, [...removals, ...imports.removals]);
    const insertions = insertionEdits(text, inserted, gaps, emitted, analysis);
    return renderer.file([...imports.edits, ...insertions, ...gaps]);
  };
  const code = render({ edits: [], removals: [] });
  const imports = importChanges(file, code, definition);
  return {
    code: imports.edits.length + imports.removals.length > 0 ? render(imports) : code,
    emitted,
  };
}

/** Where an enum gains `export`, so must every declaration of its name that stays. */
function exportRest(subject: SourceEnum, { analysis, renderer }: Tools): void {
  if (subject.isExported || !analysis.definition.namingOf(subject).exported) return;
  const alias = subject.constObject?.alias ?? [];
  const staying = [
    ...(analysis.isReplaced(subject) ? [] : [...subject.declarations, alias].flat()),
    ...(analysis.plan.folds.get(subject)?.statics ? [] : subject.namespaces),
  ];
  for (const node of staying) {
    const start = node.getStart();
    const parent = subject.declarations[0].parent;
    renderer.edit({ start, end: start, parent, code: () => "export " });
  }
}

/** Puts each enum's code at its anchor, with an empty line between it and the code around it. */
function insertionEdits(
  text: string,
  inserted: ReadonlyMap<ts.Statement, readonly Code[]>,
  gaps: readonly Span[],
  emitted: readonly Emitted[],
  analysis: Analysis,
): StatementEdit[] {
  const spaced = new Set<number>();
  return [...inserted].map(([anchor, pieces]) => {
    const owner = emitted.find(({ subject }) => replaces(subject, anchor, analysis))?.subject;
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

function replaces(subject: SourceEnum, anchor: ts.Node, analysis: Analysis): boolean {
  if (!analysis.isReplaced(subject)) return false;
  const gone: readonly ts.Node[] = analysis.plan.folds.get(subject)?.statics
    ? subject.namespaces
    : [];
  return [...subject.declarations, ...gone].includes(anchor);
}

function extentOfEnum(declaration: ts.Node, { constObject }: SourceEnum): Span {
  const { start, end } = extentOf(declaration);
  const semicolon = declaration.getSourceFile().text[end] === ";" ? 1 : 0;
  return { start, end: Math.max(end + semicolon, constObject?.end ?? 0) };
}
