/** What a definition is only warned of, or cannot meet, is in the way of a class in running code. */
import ts from "typescript";
import type { SourceEnum } from "../2-read/enums.ts";
import { brief } from "../base/diagnostics/brief.ts";
import { dottedName, withParentheses } from "../base/syntax/nodes.ts";
import type { Rewrites } from "./site/rewrite.ts";
import type { Site } from "./site/site.ts";

const INEXACT: Readonly<Record<string, (name: string) => string>> = {
  "checked-conversion": (name) => `a value that nothing has checked is taken for ${name} here`,
  "prints-differently": (name) => `the console would show the ${name} in this as an object`,
};

/** These take `any`, and only turn it into text. */
const PRINTS = /^(console\.\w+|String|Number|JSON\.stringify)$/;

interface MemberRead {
  readonly subject: SourceEnum;
  /** The expression that gives the member. */
  readonly node: ts.Node;
  /** Whether it is converted to its value, and is not a part of a larger rewrite. */
  readonly isConverted: boolean;
}

/** The members that rewritten code may read a field or method from. */
function memberReads(site: Site, { wrapped, replaced }: Rewrites): MemberRead[] {
  const parts: ts.Node[] = [];
  for (const node of replaced.keys()) node.forEachChild((child) => void parts.push(child));
  return [...wrapped.keys(), ...parts].flatMap((node, index) => {
    const subject = ts.isExpression(node) ? site.held(node)?.subject : undefined;
    return subject ? { subject, node, isConverted: index < wrapped.size } : [];
  });
}

export function findUnsafeUses(site: Site, rewrites: Rewrites): void {
  for (const warning of site.warnings.splice(0)) {
    const { subject, node, finding } = warning;
    const reason = INEXACT[finding.code];
    if (reason) site.obstruct(subject, node, reason(subject.name));
    else site.warnings.push(warning);
  }
  const unwrapped = new Map<SourceEnum, ts.Node>();
  for (const { subject, node, isConverted } of memberReads(site, rewrites)) {
    const isNamed = site.types.memberNamedBy(node) !== undefined;
    const { options } = site.definition.project.dialectOf(node.getSourceFile().fileName);
    const checksNull = options.strictNullChecks ?? options.strict ?? true;
    if (mayBeAbsent(node, site))
      site.warn(subject, "trusted-lookup", node, { lookup: brief(node.getText()) });
    if (!checksNull && !isNamed)
      site.obstruct(subject, node, "without strictNullChecks, this may be null, and is read from");
    if (!isConverted) continue;
    if (leavesThroughAny(node, site))
      site.obstruct(subject, node, `${subject.name} leaves here through \`any\``);
    if (isNamed && ts.isCaseClause(node.parent))
      site.obstruct(subject, node, "its members are the cases of a switch on plain values");
    if (isNamed && !unwrapped.has(subject)) unwrapped.set(subject, node);
  }
  for (const subject of site.plan.folds.keys()) {
    const uses = site.definition.references.to(subject.declarations[0].name);
    const number = unwrapped.get(subject);
    if (number && !uses.some((use) => ts.isTypeReferenceNode(use.parent)))
      site.obstruct(
        subject,
        number,
        "nothing has its type, and its members are used as plain values",
      );
  }
}

function leavesThroughAny(node: ts.Node, site: Site): boolean {
  const want = site.want(node);
  const { parent } = withParentheses(node);
  const isPrinted = ts.isCallExpression(parent) && PRINTS.test(dottedName(parent.expression) ?? "");
  return want.kind === "primitive" && !!((want.slot?.flags ?? 0) & ts.TypeFlags.Any) && !isPrinted;
}

/** Whether the type says that there is a member only because it takes a lookup on trust. */
function mayBeAbsent(node: ts.Node, site: Site): boolean {
  if (ts.isNonNullExpression(node)) return true;
  if (!ts.isElementAccessExpression(node) || site.held(node)?.hasUndefined) return false;
  const owner = site.types.typeAt(node.expression);
  if (site.types.enumNamedBy(node.expression) || site.checker.isTupleType(owner)) return false;
  return site.checker.getIndexInfosOfType(owner).length > 0;
}
