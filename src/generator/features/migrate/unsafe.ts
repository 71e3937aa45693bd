/** What `generate` only warns of, or cannot meet, is in the way of a class in a whole project. */
import ts from "typescript";
import type { SourceEnum } from "../../2-read/enums.ts";
import type { Rewrites } from "../../5-analyse/site/rewrite.ts";
import type { Site, Warning } from "../../5-analyse/site/site.ts";
import { dottedName, withParentheses } from "../../base/syntax/nodes.ts";
import { isScript } from "./candidates.ts";

const INEXACT: Readonly<Record<string, (name: string) => string>> = {
  "checked-conversion": (name) => `a value that nothing has checked is taken for ${name} here`,
  "prints-differently": (name) => `the console would show the ${name} in this as an object`,
};

/** These take `any`, and only turn it into text. */
const PRINTS = /^(console\.\w+|String|Number|JSON\.stringify)$/;

export function isInexact({ code }: Warning): boolean {
  return code in INEXACT;
}

export interface MemberRead {
  readonly subject: SourceEnum;
  /** The expression that gives the member. */
  readonly node: ts.Node;
  /** Whether it is converted to its value, and is not a part of a larger rewrite. */
  readonly isConverted: boolean;
}

/** The members that rewritten code may read a field or method from. */
export function memberReads(site: Site, { wrapped, replaced }: Rewrites): MemberRead[] {
  const parts: ts.Node[] = [];
  for (const node of replaced.keys()) node.forEachChild((child) => void parts.push(child));
  return [...wrapped.keys(), ...parts].flatMap((node, index) => {
    const subject = ts.isExpression(node) ? site.held(node)?.subject : undefined;
    return subject ? { subject, node, isConverted: index < wrapped.size } : [];
  });
}

export function findUnsafeUses(site: Site, rewrites: Rewrites): void {
  for (const { subject, node, code } of site.warnings) {
    const reason = INEXACT[code];
    if (reason) site.obstruct(subject, node, reason(subject.name));
  }
  const options = site.definition.program.getCompilerOptions();
  const checksNull = options.strictNullChecks ?? options.strict ?? true;
  const unwrapped = new Map<SourceEnum, ts.Node>();
  for (const { subject, node, isConverted } of memberReads(site, rewrites)) {
    const isNamed = site.types.memberNamedBy(node) !== undefined;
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
    const script = uses.find((use) => isScript(use.getSourceFile()));
    if (script)
      site.obstruct(subject, script, "this file is JavaScript, where types prove nothing");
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
