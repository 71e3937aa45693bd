import ts from "typescript";
import type { SourceEnum } from "../../2-read/enums.ts";
import { readGroup, type SourceGroup } from "../../2-read/groups.ts";
import { readHelper, type Helper } from "../../2-read/helpers.ts";
import { readNotes, tagOf, type Notes } from "../../2-read/notes.ts";
import { readTable, type Table } from "../../2-read/tables.ts";
import { GENERATED_LOCALS, upperFirst } from "../../base/model/naming.ts";
import { commentsAbove } from "../../base/syntax/comments.ts";
import { isInside, siblingsOf } from "../../base/syntax/nodes.ts";
import { Plan } from "../site/plan.ts";
import type { Site } from "../site/site.ts";
import { anchorOf } from "./anchor.ts";
import { MemberNames } from "./member-names.ts";
import { dissolve } from "./namespace.ts";
import { movableTo } from "./other-files.ts";
import { isHook, planHelper } from "./plan-helper.ts";
import { planInfo } from "./plan-info.ts";
import { planTable, whyStaysInClass } from "./plan-table.ts";
import type { TimingScope } from "./timing.ts";

export function makePlan(site: Site): Plan {
  const plan = new Plan();
  const classes = site.definition.enums.filter((subject) => site.isClass(subject));
  const scopes = new Set(classes.map(({ declarations }) => declarations[0].parent));
  for (const scope of scopes) {
    const here = classes.filter(({ declarations }) => declarations[0].parent === scope);
    const statements = siblingsOf(here[0]!.declarations[0]);
    const found = candidatesIn(statements, site);
    const pinned = new Set([...found.tables, ...found.helpers].map(({ statement }) => statement));
    for (const subject of here) {
      const anchor = anchorOf(subject, site.definition.references);
      planEnum(found, { subject, anchor, pinned, afterMembers: false, site }, plan);
    }
  }
  for (const [subject, { values, fold }] of site.choices.steps)
    if (values !== "class" && fold !== "none") planInfo(subject, site, plan);
  return plan;
}

interface Candidates {
  readonly tables: readonly Table[];
  readonly helpers: readonly Helper[];
  readonly groups: readonly SourceGroup[];
}

function candidatesIn(statements: readonly ts.Statement[], { types }: Site): Candidates {
  return {
    tables: statements.flatMap((each) => readTable(each, types) ?? []),
    helpers: statements.flatMap((each) => readHelper(each, types) ?? []),
    groups: statements.flatMap((each) => readGroup(each, types) ?? []),
  };
}

function planEnum(found: Candidates, scope: TimingScope, plan: Plan): void {
  const { subject, site } = scope;
  if (GENERATED_LOCALS.has(subject.name)) {
    const reason = `a class's own code has a variable called ${subject.name}, which would hide it`;
    site.obstruct(subject, subject.declarations[0].name, reason);
  }
  const own = <T extends { subject: SourceEnum }>(all: readonly T[]): T[] =>
    all.filter((each) => each.subject === subject);
  const notesOf = ({ statement }: { statement: ts.Statement }, target: "table" | "helper"): Notes =>
    readNotes(statement.getSourceFile(), commentsAbove(statement), target);
  const isKept = (notes: Notes): boolean => tagOf(notes, "keep") !== undefined;

  const dissolved = subject.namespaces.length > 0 ? dissolve(scope) : undefined;
  const inNamespace = candidatesIn(dissolved?.items.map(({ statement }) => statement) ?? [], site);
  const names = new MemberNames(subject, site);
  const helpers = own([...found.helpers, ...inNamespace.helpers]).flatMap((helper) => {
    const notes = notesOf(helper, "helper");
    return isKept(notes) || isHook(helper) ? [] : planHelper(helper, notes, names, site, plan);
  });
  const hoisted = [...(dissolved?.hoisted ?? [])];
  const tables = own(found.tables).flatMap((table) => {
    const notes = notesOf(table, "table");
    const planned = isKept(notes) ? undefined : planTable(table, notes, names, scope, plan);
    hoisted.push(...(planned?.hoisted ?? []));
    return planned ?? [];
  });
  const others = movableTo(
    subject,
    site,
    (name) => names.has(name),
    (table) => whyStaysInClass(table, scope),
  );
  for (const helper of others.helpers)
    helpers.push(planHelper(helper, notesOf(helper, "helper"), names, site, plan));
  for (const table of others.tables)
    tables.push(planTable(table, notesOf(table, "table"), names, scope, plan)!);
  const groups = own(found.groups).flatMap((group) => {
    const { name } = group.statement;
    const wanted = `is${upperFirst(name.text)}`;
    // A guard that the user wrote does the job already.
    const isWritten = helpers.some((helper) => helper.name === wanted);
    return isWritten
      ? []
      : { ...group, guard: names.claim([wanted], `The guard for ${name.text}`, name) };
  });

  const statics = dissolved?.items.filter(({ statement }) =>
    helpers.every(({ helper, forwards }) => helper.statement !== statement || forwards),
  );
  for (const { name } of statics ?? []) {
    for (const use of site.definition.references.to(name)) {
      const isBare = ts.isIdentifier(use) && subject.namespaces.some((each) => isInside(use, each));
      if (isBare) plan.staticUses.set(use, subject);
    }
  }
  plan.folds.set(subject, { subject, tables, helpers, groups, statics, hoisted });
}
