/** Tells which enum, and which part of what was done to it, is behind a fault. */
import ts from "typescript";
import type { SourceEnum } from "../2-read/enums.ts";
import type { Holdings } from "../4-prove/holdings.ts";
import type { Analysis } from "../5-analyse/site/analysis.ts";
import { isInside, walk } from "../base/syntax/nodes.ts";
import type { Fault } from "./confirm.ts";

export interface Suspect {
  readonly subject: SourceEnum;
  /** Its values, the class beside them, the uses of that class, or one table or helper in it. */
  readonly part: "values" | "info" | "uses" | ts.Statement;
}

/** Those that the evidence points to. There may be none. */
export function suspectsOf(fault: Fault, analysis: Analysis, holdings: Holdings): Suspect[] {
  const { file, offset, clues } = fault;
  const { plan, definition } = analysis;
  const covers = (node: ts.Node): boolean =>
    node.getSourceFile() === file && node.pos <= offset && offset < node.end;
  const enums = [...analysis.choices.steps.keys()];
  for (const subject of enums.filter((each) => each.file === file)) {
    if (offset === subject.declarations[0].end && plan.infos.has(subject))
      return [{ subject, part: "info" }];
    if (offset === subject.declarations[0].end || subject.declarations.some(covers))
      return [{ subject, part: "values" }];
  }
  for (const { subject, tables, helpers } of plan.infos.values()) {
    const folded = [...tables.map(({ table }) => table), ...helpers.map(({ helper }) => helper)];
    const part = folded.find(({ statement }) => covers(statement))?.statement;
    if (part) return [{ subject, part }];
  }

  const statement = statementAt(file, offset);
  const uses = [...plan.infoUses].filter(([node]) => statement && isInside(node, statement));
  if (uses.length > 0) return uses.map(([, { subject }]) => ({ subject, part: "uses" }));
  const held = new Set<SourceEnum>();
  if (statement)
    walk(statement, (node) => {
      if (ts.isIdentifier(node))
        for (const each of holdings.of(definition.types.typeAt(node))) held.add(each);
      return node === statement || !ts.isStatement(node);
    });
  const lists = [
    namedIn(clues[0] ?? "", enums),
    [...held],
    ...clues.slice(1).map((clue) => namedIn(clue, enums)),
  ];
  // Of two enums with one name, the one that the statement holds is meant.
  const meant = (all: readonly SourceEnum[]): readonly SourceEnum[] =>
    all.filter((each) => held.has(each) || ![...held].some(({ name }) => name === each.name));
  return (
    lists.map((each) => likeliest(meant(each), analysis)).find(({ length }) => length > 0) ?? []
  );
}

/** Those that can reach the file at all. */
export function anySuspectsOf({ file }: Fault, analysis: Analysis): Suspect[] {
  const enums = [...analysis.choices.steps.keys()];
  const reaching = enums.filter((each) =>
    analysis.definition.dependentsOf([each.file.fileName]).has(file.fileName),
  );
  const lists = [namedIn(file.text, reaching), reaching];
  return lists.map((each) => likeliest(each, analysis)).find(({ length }) => length > 0) ?? [];
}

/** A class changes more than plain style does, and that more than a class beside the values. */
function likeliest(enums: readonly SourceEnum[], analysis: Analysis): Suspect[] {
  const classes = enums.filter((each) => analysis.isClass(each));
  const replaced = classes.length > 0 ? classes : enums.filter((each) => analysis.isReplaced(each));
  return replaced.length > 0
    ? replaced.map((subject) => ({ subject, part: "values" }))
    : enums
        .filter((each) => analysis.plan.infos.has(each))
        .map((subject) => ({ subject, part: "uses" }));
}

function namedIn(text: string, enums: readonly SourceEnum[]): SourceEnum[] {
  const words = new Set(text.match(/[\p{ID_Continue}$]+/gu));
  return enums.filter(({ name }) =>
    ["", "Name", "Values", "Info"].some((end) => words.has(name + end)),
  );
}

function statementAt(file: ts.SourceFile, offset: number): ts.Node | undefined {
  let found: ts.Node | undefined;
  walk(file, (node) => {
    if (node.pos > offset || offset >= node.end) return false;
    if ((ts.isStatement(node) && !ts.isBlock(node)) || ts.isClassElement(node)) found = node;
    return true;
  });
  return found;
}
