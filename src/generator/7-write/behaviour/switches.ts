/** Reads a `switch`, whose cases may run on into one another. */
import ts from "typescript";
import { binary } from "../../../behaviour/build.ts";
import { ends, isSimple } from "../../../behaviour/flow.ts";
import type { Statement } from "../../../behaviour/model.ts";
import { equality } from "./comparisons.ts";
import { refuse } from "./refusal.ts";
import { type BodyReader, commented } from "./statements.ts";

/** The clauses that share statements. */
interface Section {
  readonly clauses: readonly ts.CaseOrDefaultClause[];
  readonly index: number;
}

export function switchOf(node: ts.SwitchStatement, reader: BodyReader): Statement[] {
  const { expressions } = reader;
  const { clauses } = node.caseBlock;
  const sections = clauses.flatMap((clause, index): Section | [] => {
    if (clause.statements.length === 0 && index < clauses.length - 1) return [];
    const start = clauses.findLastIndex((each, at) => at < index && each.statements.length > 0);
    return { clauses: clauses.slice(start + 1, index + 1), index };
  });
  const bodyOf = (section: Section | undefined): Statement[] => {
    if (!section) return [];
    const clause = clauses[section.index]!;
    const [only, other] = clause.statements;
    const all = only && !other && ts.isBlock(only) ? only.statements : clause.statements;
    const stop = all.findIndex((each) => ts.isBreakStatement(each) && !each.label);
    const own = reader.all(stop < 0 ? all : all.slice(0, stop));
    const next = stop < 0 && !ends(own) ? sections[sections.indexOf(section) + 1] : undefined;
    if (next && own.some(({ kind }) => kind === "declare")) refuse(clause);
    return section.clauses.reduceRight(
      (body, each) => commented(each, body),
      [...own, ...bodyOf(next)],
    );
  };
  const fallback = sections.find((each) => each.clauses.some(ts.isDefaultClause));
  const labelsOf = (section: Section): ts.Expression[] =>
    section.clauses.filter(ts.isCaseClause).map(({ expression }) => expression);

  const subject = expressions.read(node.expression);
  const seen = new Set<unknown>();
  const labelled = sections.map((section) => ({
    section,
    labels: labelsOf(section).map((each) => expressions.read(each)),
  }));
  const isPlain =
    !subject.type.isNullable &&
    /^(enum|int|string)$/.test(subject.type.kind) &&
    labelled.every(({ labels }) =>
      labels.every((label) => {
        const key = label.kind === "member" ? label.name : label.kind === "literal" && label.value;
        const isNew = key !== false && key !== null && !seen.has(key);
        return isNew && label.type.kind === subject.type.kind && seen.add(key);
      }),
    );
  if (isPlain) {
    const model = expressions.catalogue.types.subjectOf(subject.type)?.model;
    const isExhaustive = !!model && !model.isOpen && seen.size === model.members.length;
    const cases = labelled
      .filter(({ section, labels }) => labels.length > 0 && (isExhaustive || section !== fallback))
      .map(({ section, labels }) => ({ labels, body: bodyOf(section) }));
    const otherwise = isExhaustive ? [] : bodyOf(fallback);
    return cases.length > 0
      ? [{ kind: "switch", subject, cases, otherwise, isExhaustive }]
      : otherwise;
  }

  // Only a ladder can say the rest, and it tries the default last.
  if (
    !isSimple(subject) ||
    (fallback && labelsOf(fallback).length > 0 && fallback !== sections.at(-1))
  )
    return refuse(node.expression);
  return sections
    .filter((section) => section !== fallback)
    .reduceRight<Statement[]>((whenFalse, section) => {
      const test = labelsOf(section)
        .map((label) => equality(node.expression, label, true, expressions) ?? refuse(label))
        .reduce((a, b) => binary(a, "||", b));
      return [{ kind: "if", test, whenTrue: bodyOf(section), whenFalse }];
    }, bodyOf(fallback));
}
