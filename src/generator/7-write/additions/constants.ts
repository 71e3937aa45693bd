/** What a field or a helper gives for each member, for targets that cannot take code along. */
import type ts from "typescript";
import type { Analysis } from "../../5-analyse/site/analysis.ts";
import type { PlannedField, PlannedHelper } from "../../5-analyse/site/plan.ts";
import { isMemberConstant, type Constant, type ConstantOf } from "../../base/model/model.ts";
import { Interpreter } from "./interpreter.ts";
import { isList, rawValueOf } from "./operators.ts";

export function constantsOfField({ cells, types }: PlannedField, analysis: Analysis): ConstantOf {
  return (member) => {
    const value = member && cells.get(member)?.value;
    return value ? asTyped(new Interpreter(analysis).value(value), types, analysis) : null;
  };
}

export function constantsOfHelper({ helper }: PlannedHelper, analysis: Analysis): ConstantOf {
  return (member) => {
    if (member && !helper.accepts.members.has(member)) return null;
    const result = new Interpreter(analysis).call(helper, { members: member ? [member] : [] });
    const type = analysis.checker.getSignatureFromDeclaration(helper.fn)?.getReturnType();
    return type && asTyped(result, [type], analysis);
  };
}

/** A member that is given as a `number` or a `string` stands for its value. */
function asTyped(
  constant: Constant | undefined,
  types: readonly ts.Type[],
  analysis: Analysis,
): Constant | undefined {
  if (isList(constant)) {
    const items = constant.map((item) => asTyped(item, types, analysis));
    return items.every((item) => item !== undefined) ? items : undefined;
  }
  if (!isMemberConstant(constant)) return constant;
  const [first] = constant.members;
  const held = types.flatMap((type) => [...analysis.flows.inside(type)]);
  const isHeld = first && held.some(({ byName }) => byName.get(first.name) === first);
  return isHeld ? constant : rawValueOf(constant, analysis);
}
