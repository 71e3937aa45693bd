/** The constants that tell members apart as well as their names do. */
import ts from "typescript";
import type { Literal } from "./check.ts";

export type Member = ts.NamedDeclaration & { readonly initializer?: ts.Expression };

export function constantOf(checker: ts.TypeChecker, node: ts.Node): Literal | undefined {
  const type = ts.isExpression(node) ? checker.getTypeAtLocation(node) : undefined;
  return type?.isStringLiteral() || type?.isNumberLiteral() ? type.value : undefined;
}

/**
 * A tag is an argument that is another constant in each member. Prices may be so by chance, so
 * numbers count only if they are consecutive, or if several are among those `compared`.
 */
export function tagsOf(
  checker: ts.TypeChecker,
  members: readonly Member[],
  compared: ReadonlySet<Literal | undefined>,
): Map<Literal | undefined, Member> {
  function constantsIn(node: ts.Node | undefined): Literal[] {
    if (!node || ts.isFunctionLike(node) || ts.isClassLike(node)) return [];
    if (ts.isPropertyAssignment(node)) return constantsIn(node.initializer);
    const constant = constantOf(checker, node);
    return constant === undefined ? node.getChildren().flatMap(constantsIn) : [constant];
  }
  const isTag = (column: readonly Literal[]): boolean =>
    new Set(column).size === members.length &&
    (column.every((each, at) => typeof each === "string" || each - at === column[0]) ||
      column.filter((each) => compared.has(each)).length > 1);

  const rows = members.map(({ initializer }) => constantsIn(initializer));
  const columns = (rows[0] ?? []).map((_, at) => rows.flatMap((row) => row[at] ?? []));
  return new Map(
    columns
      .filter(isTag)
      .flatMap((column) => column.map((tag, at) => [tag, members[at]!] as const)),
  );
}
