/** What `generate` only warns of, or cannot meet, is in the way of a class in a whole project. */
import ts from "typescript";
import type { SourceEnum } from "../read/enums.ts";
import type { Rewrites } from "../rewrite/find-rewrites.ts";
import type { Site, Warning } from "../rewrite/site.ts";
import { dottedName, withParentheses } from "../syntax/nodes.ts";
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

export function findUnsafeUses(site: Site, { wrapped, replaced }: Rewrites): void {
  for (const { subject, node, code } of site.warnings) {
    const reason = INEXACT[code];
    if (reason) site.obstruct(subject, node, reason(subject.name));
  }
  const options = site.definition.program.getCompilerOptions();
  const checksNull = options.strictNullChecks ?? options.strict ?? true;
  const unwrapped = new Map<SourceEnum, ts.Node>();
  for (const node of [...wrapped.keys(), ...replaced.keys()]) {
    const parts: ts.Node[] = wrapped.has(node) ? [node] : [];
    if (replaced.has(node)) node.forEachChild((child) => void parts.push(child));
    for (const part of parts) {
      const subject = ts.isExpression(part) ? site.held(part)?.subject : undefined;
      if (!subject) continue;
      const isNamed = site.types.memberNamedBy(part) !== undefined;
      if (!checksNull && !isNamed)
        site.obstruct(
          subject,
          part,
          "without strictNullChecks, this may be null, and is read from",
        );
      if (part !== node) continue;
      if (leavesThroughAny(node, site))
        site.obstruct(subject, node, `${subject.name} leaves here through \`any\``);
      if (isNamed && ts.isCaseClause(node.parent))
        site.obstruct(subject, node, "its members are the cases of a switch on plain values");
      if (isNamed && !unwrapped.has(subject)) unwrapped.set(subject, node);
    }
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
