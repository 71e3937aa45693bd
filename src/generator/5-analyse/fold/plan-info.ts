/** Plans the class beside an enum whose values stay as they are. */
import ts from "typescript";
import type { SourceEnum } from "../../2-read/enums.ts";
import { readHelper, type Helper } from "../../2-read/helpers.ts";
import { hasInfoClass } from "../../2-read/info-class.ts";
import { NO_NOTES, readNotes, tagOf, type Notes } from "../../2-read/notes.ts";
import { readTable, type Table } from "../../2-read/tables.ts";
import { commentsAbove } from "../../base/syntax/comments.ts";
import { siblingsOf } from "../../base/syntax/nodes.ts";
import { Plan, type PlannedHelper } from "../site/plan.ts";
import type { Site } from "../site/site.ts";
import { anchorOf } from "./anchor.ts";
import { importOfEnum, isShared, sourceOfInfo } from "./info-reach.ts";
import { MemberNames } from "./member-names.ts";
import { movableTo } from "./other-files.ts";
import { isCalled, isHook, planMethod } from "./plan-helper.ts";
import { planInfoTable, type Layout } from "./plan-info-table.ts";
import { USED_WHOLE } from "./plan-table.ts";

export function planInfo(subject: SourceEnum, site: Site, plan: Plan): void {
  const { types, references, isInPlace } = site.definition;
  const [declaration] = subject.declarations;
  const anchor = anchorOf(subject, references);
  const isWhole = anchor === declaration && subject.declarations.length === 1;
  const hasKeys = subject.plainModel.members.every(({ value }) => typeof value !== "bigint");
  // The class has `?.` and `??`.
  if (site.definition.project.dialectOf(subject.file.fileName).version < 307) return;
  if (!hasKeys || (!site.isReplaced(subject) && !isWhole) || hasInfoClass(subject)) return;

  const statements = siblingsOf(declaration);
  const tables = statements.flatMap((each) => readTable(each, types) ?? []);
  const helpers = statements.flatMap((each) => readHelper(each, types, true) ?? []);
  const pinned = new Set([...tables, ...helpers].map(({ statement }) => statement));
  const chosen = <T extends Table | Helper>(
    all: readonly T[],
    target: "table" | "helper",
  ): [T, Notes][] =>
    all
      .filter((each) => each.subject === subject && !site.choices.unfolded.has(each.statement))
      .map((each): [T, Notes] => [
        each,
        readNotes(each.statement.getSourceFile(), commentsAbove(each.statement), target),
      ])
      .filter(([, notes]) => !tagOf(notes, "keep"));

  const names = new MemberNames(subject, site);
  const methods = chosen(helpers, "helper")
    .filter(
      ([helper]) =>
        helper.accepts.isWhole && !isHook(helper) && !(isInPlace && onlyStores(helper, site)),
    )
    .map(([helper, notes]) => planInfoHelper(helper, notes, names, site, plan));
  const scope = { subject, anchor, pinned, afterMembers: true, site };
  const layout: Layout = { hoisted: [], order: undefined };
  const fields = chosen(tables, "table").flatMap(
    ([table, notes]) => planInfoTable(table, notes, names, scope, layout, plan) ?? [],
  );
  const whyStays = (table: Table): string | undefined => {
    const trial = new MemberNames(subject, site, true);
    const planned = planInfoTable(
      table,
      NO_NOTES,
      trial,
      scope,
      { ...layout, hoisted: [] },
      new Plan(),
    );
    const stays = !planned || planned.stays;
    // A view settles the order for those that follow it.
    if (!stays && planned.isView) layout.order ??= [...table.rows.keys()];
    return stays ? USED_WHOLE : undefined;
  };
  const others = movableTo(subject, site, (name) => names.has(name), whyStays);
  for (const [helper, notes] of chosen(others.helpers, "helper"))
    if (helper.accepts.isWhole) methods.push(planInfoHelper(helper, notes, names, site, plan));
  for (const [table, notes] of chosen(others.tables, "table"))
    fields.push(planInfoTable(table, notes, names, scope, layout, plan)!);
  for (const { statement } of [...others.tables, ...others.helpers])
    plan.infoSources.set(statement, importOfEnum(statement.getSourceFile(), subject, site)!);
  if (fields.length + methods.length === 0) return;
  plan.infos.set(subject, {
    subject,
    tables: fields,
    helpers: methods,
    groups: [],
    statics: undefined,
    hoisted: layout.hoisted,
    order: layout.order ?? subject.model.members,
  });
}

/** A function that puts the value into an object decides nothing, and reads better as it is. */
function onlyStores({ receiver, fn }: Helper, { definition }: Site): boolean {
  return definition.references
    .to(receiver.name, fn)
    .every(({ parent }) => ts.isObjectLiteralElement(parent));
}

function planInfoHelper(
  helper: Helper,
  notes: Notes,
  names: MemberNames,
  site: Site,
  plan: Plan,
): PlannedHelper {
  const { subject, fn, statement } = helper;
  const method = planMethod(helper, notes, names, site, plan);
  for (const use of method.receivers)
    plan.valueReceivers.set(
      use,
      !!method.split && !!(site.types.typeAt(use).flags & ts.TypeFlags.Never),
    );

  // A method cannot narrow the value that its instance was asked for.
  const narrows = !!site.checker.getTypePredicateOfSignature(
    site.checker.getSignatureFromDeclaration(fn)!,
  );
  const uses = site.definition.references.to(helper.name);
  let forwards = isShared(statement);
  for (const use of uses) {
    const from = !narrows && isCalled(use) && sourceOfInfo(use, helper.name, subject, site);
    const call = use.parent as ts.CallExpression;
    if (from)
      plan.infoUses.set(call, {
        subject,
        key: call.arguments[0]!,
        name: method.name,
        isCall: true,
        from,
      });
    else forwards = true;
  }
  return { ...method, forwards, infoClass: site.definition.namingOf(subject).beside("Info") };
}
