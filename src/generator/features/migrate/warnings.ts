import ts from "typescript";
import type { SourceEnum } from "../../2-read/enums.ts";
import type { Site } from "../../5-analyse/site/site.ts";
import { brief } from "../../base/diagnostics/brief.ts";
import { Reporter } from "../../base/diagnostics/reporter.ts";
import { contains, isInside, isReference } from "../../base/syntax/nodes.ts";
import { remarkAt, type Remark } from "./report.ts";
import { isInexact, type MemberRead } from "./unsafe.ts";

/** What the owner of a migrated enum should know. */
export function warningsOf(
  subject: SourceEnum,
  site: Site,
  reads: readonly MemberRead[],
  isPublic: boolean,
): Remark[] {
  const change = site.isClass(subject)
    ? "Its users now get objects where they had plain values; --style plain avoids that"
    : "Its values stay, but it is no longer an `enum` and has no reverse keys";
  const exposure = `${subject.name} is part of the package's public API. ${change}`;
  const own = site.warnings.filter((each) => each.subject === subject && !isInexact(each));
  return [
    ...(isPublic ? [remarkAt(subject.declarations[0].name, exposure)] : []),
    ...borrowedValues(subject, site),
    ...reads
      .filter((each) => each.subject === subject && mayBeAbsent(each.node, site))
      .map(({ node }) =>
        remarkAt(node, `if \`${brief(node.getText())}\` finds nothing, this now throws`),
      ),
    ...own.flatMap(({ node, report }) => {
      const reporter = new Reporter(node.getSourceFile());
      report(reporter);
      return reporter.diagnostics.map(({ message }) => remarkAt(node, message));
    }),
  ];
}

/** Whether the type says that there is a member only because it takes a lookup on trust. */
function mayBeAbsent(node: ts.Node, site: Site): boolean {
  if (ts.isNonNullExpression(node)) return true;
  if (!ts.isElementAccessExpression(node) || site.held(node)?.hasUndefined) return false;
  const owner = site.types.typeAt(node.expression);
  if (site.types.enumNamedBy(node.expression) || site.checker.isTupleType(owner)) return false;
  return site.checker.getIndexInfosOfType(owner).length > 0;
}

/** Generated code has each value written out, also one that was taken from other code. */
function borrowedValues({ declarations, symbol }: SourceEnum, { types }: Site): Remark[] {
  const isForeign = (node: ts.Node): boolean => {
    const used = ts.isIdentifier(node) && isReference(node) ? types.symbolAt(node) : undefined;
    const source = used === symbol ? undefined : used?.valueDeclaration;
    return !!source && !declarations.some((each) => isInside(source, each));
  };
  return declarations
    .flatMap(({ members }) => members.flatMap(({ initializer }) => initializer ?? []))
    .filter((each) => contains(each, isForeign))
    .map((each) =>
      remarkAt(each, `this value is now written out, and no longer follows \`${each.getText()}\``),
    );
}
