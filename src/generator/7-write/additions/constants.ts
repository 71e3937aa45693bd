/** What a field or a helper gives for each member, for targets that cannot take code along. */
import type ts from "typescript";
import type { PlannedField, PlannedHelper } from "../../5-analyse/site/plan.ts";
import type { Site } from "../../5-analyse/site/site.ts";
import { isMemberConstant, type Constant, type ConstantOf } from "../../base/model/model.ts";
import { Interpreter } from "./interpreter.ts";
import { isList, rawValueOf } from "./operators.ts";

export function constantsOfField({ cells, types }: PlannedField, site: Site): ConstantOf {
  return (member) => {
    const value = member && cells.get(member)?.value;
    return value ? asTyped(new Interpreter(site).value(value), types, site) : null;
  };
}

export function constantsOfHelper({ helper }: PlannedHelper, site: Site): ConstantOf {
  return (member) => {
    if (member && !helper.accepts.members.has(member)) return null;
    const result = new Interpreter(site).call(helper, { members: member ? [member] : [] });
    const type = site.checker.getSignatureFromDeclaration(helper.fn)?.getReturnType();
    return type && asTyped(result, [type], site);
  };
}

/** A member that is given as a `number` or a `string` stands for its value. */
function asTyped(
  constant: Constant | undefined,
  types: readonly ts.Type[],
  site: Site,
): Constant | undefined {
  if (isList(constant)) {
    const items = constant.map((item) => asTyped(item, types, site));
    return items.every((item) => item !== undefined) ? items : undefined;
  }
  if (!isMemberConstant(constant)) return constant;
  const [first] = constant.members;
  const held = types.flatMap((type) => [...site.flows.inside(type)]);
  const isHeld = first && held.some(({ byName }) => byName.get(first.name) === first);
  return isHeld ? constant : rawValueOf(constant, site);
}
