import ts from "typescript";
import { access } from "../../base/model/literals.ts";
import type { InfoUse } from "../site/plan.ts";
import type { Operand, Rule } from "../site/rewrite.ts";
import type { Site } from "../site/site.ts";
import { withoutReceiver } from "./helper-calls.ts";

/** `LABELS[status]` becomes `StatusInfo.of(status).label`. */
export const infoReads: Rule = (node, site) => {
  const use = site.plan.infoUses.get(node);
  if (!use || use.isCall) return undefined;
  const instance = instanceFor(use, site);
  return use.name === undefined
    ? { why: `\`${instance.infoClass}\` has the row's properties now.`, parts: [instance] }
    : {
        why: `The table's row is now the field \`${use.name}\` of \`${instance.infoClass}\`.`,
        parts: [instance, access(use.name)],
      };
};

/** `canRefund(status, paidAt)` becomes `StatusInfo.of(status).canRefund(paidAt)`. */
export const infoCalls: Rule = (node, site) => {
  const use = site.plan.infoUses.get(node);
  if (!use?.isCall || !ts.isCallExpression(node)) return undefined;
  const instance = instanceFor(use, site);
  return {
    why: `The helper is now the method \`${use.name}\` of \`${instance.infoClass}\`.`,
    parts: [instance, `.${use.name}`, ...withoutReceiver(node)],
  };
};

function instanceFor({ subject, key, from }: InfoUse, site: Site): Operand {
  const infoClass = site.definition.namingOf(subject).beside("Info");
  site.imports(infoClass, from, true);
  return { node: key, infoClass };
}
