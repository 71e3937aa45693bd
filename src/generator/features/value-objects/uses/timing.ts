/** A type can be used above its declaration, but a class cannot. */
import ts from "typescript";
import type { Site } from "../../../5-analyse/site/site.ts";
import { withNested, type ValueObject } from "../model/value-object.ts";
import type { SourceValueObject } from "../read/declarations.ts";
import { topLevelOf, type Reach } from "./reach.ts";

/** Why making an instance at this node would fail, whatever its value. */
export function tooEarly(
  node: ts.Node,
  model: ValueObject,
  sources: readonly SourceValueObject[],
  reach: Reach,
  site: Site,
): string | undefined {
  const models = withNested(
    model,
    sources.map((each) => each.model),
  );
  const involved = sources.filter((each) => models.includes(each.model));
  const own = involved.find((each) => each.model === model)!;
  const statement = topLevelOf(node);
  if (reach.from(own.functions).has(statement))
    return "its validator or normaliser would call itself through this line";

  const items = models.flatMap(({ properties }) => properties.map(({ item }) => item));
  const enums = site.definition.enums
    .flatMap(({ declarations }) => declarations)
    .filter(({ pos }) => items.some((item) => item.kind === "enum" && item.position === pos));
  const needed = [
    ...enums,
    ...involved.map(({ declaration }) => declaration),
    ...reach.from(involved.flatMap(({ functions }) => functions)),
  ].filter((each) => !ts.isFunctionDeclaration(each) && !ts.isImportDeclaration(each));
  const last = needed.reduce((a, b) => (a.end > b.end ? a : b));
  const file = node.getSourceFile();
  const isEarly = file.statements.some(
    (each) =>
      runsAtOnce(each) && startOf(each, site) < last.end && reach.from([each]).has(statement),
  );
  const line = file.getLineAndCharacterOfPosition(last.getStart()).line + 1;
  return isEarly
    ? `this may run before line ${line}, which an instance needs. Move it below, and tag a table \`@keep\``
    : undefined;
}

function runsAtOnce(statement: ts.Statement): boolean {
  if (ts.isVariableStatement(statement))
    return !statement.declarationList.declarations.every(({ initializer }) =>
      ts.isFunctionLike(initializer),
    );
  if (ts.isClassDeclaration(statement)) {
    return statement.members.some(
      (member) =>
        ts.isClassStaticBlockDeclaration(member) ||
        (ts.isPropertyDeclaration(member) &&
          ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static),
    );
  }
  return !ts.isFunctionDeclaration(statement);
}

/** A table that becomes a field, and what it needs, run where their enum stands. */
function startOf(statement: ts.Statement, { plan }: Site): number {
  for (const { subject, tables, hoisted } of plan.folds.values()) {
    const moved = tables.filter(({ stays }) => !stays).map(({ table }) => table.statement);
    if ([...moved, ...hoisted].includes(statement)) return subject.declarations[0].pos;
  }
  return statement.pos;
}
