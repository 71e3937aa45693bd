import ts from "typescript";
import type { Helper } from "../../2-read/helpers.ts";
import type { Notes } from "../../2-read/notes.ts";
import { bindsThis, contains, isWritten } from "../../base/syntax/nodes.ts";
import type { Plan, PlannedHelper } from "../site/plan.ts";
import type { Site } from "../site/site.ts";
import type { MemberNames } from "./member-names.ts";
import { splitSwitch } from "./split-switch.ts";
import { sortingOf } from "./yes-or-no.ts";

export function planHelper(
  helper: Helper,
  notes: Notes,
  names: MemberNames,
  site: Site,
  plan: Plan,
): PlannedHelper {
  const uses = site.definition.references.to(helper.name);
  const direct = uses.filter((use) => isCalled(use) || isArrayCallback(use, site));
  const method = planMethod(helper, notes, names, site, plan);
  const planned = { ...method, forwards: direct.length < uses.length };
  for (const use of direct) plan.helperUses.set(use, planned);
  for (const use of planned.receivers) plan.receivers.add(use);
  return planned;
}

/** What becomes of a helper's own code, in either kind of class. */
export function planMethod(
  helper: Helper,
  notes: Notes,
  names: MemberNames,
  site: Site,
  plan: Plan,
): Omit<PlannedHelper, "forwards"> {
  const { fn, receiver, subject } = helper;
  const { references, types } = site.definition;
  const wanted = names.stated(notes, helper.name) ?? helper.name.text;
  const name = names.claim([wanted], `The method for ${helper.name.text}`, helper.name);

  const own = references.to(receiver.name, fn);
  const isOutOfReach = (use: ts.Node): boolean =>
    ts.findAncestor(use, (each) => each === fn || bindsThis(each)) !== fn;
  const isAssigned = own.some(isWritten);
  const needsLocal = isAssigned || own.some(isOutOfReach);
  const isBeside = !site.isClass(subject);
  const sorting = sortingOf(helper, isBeside || subject.model.isOpen, site.definition);
  const split = needsLocal || sorting ? undefined : splitSwitch(helper, types, isBeside);
  for (const node of sorting ? [fn.body, ...sorting.lists] : []) {
    plan.visitedParts.set(node, []);
    plan.dropped.push(node);
  }
  // A parameter's default cannot see a variable of the body.
  const receivers = new Set(needsLocal ? own.filter((use) => use.end <= fn.parameters.end) : own);

  if (split) {
    const statements = [...split.branches.values()].flatMap((branch) => branch.statements);
    plan.visitedParts.set(fn.body, [...new Set([...statements, ...split.rest])]);
    plan.dropped.push(...split.unreachable);
  }
  return { helper, name, notes, split, sorting, receivers, needsLocal, isAssigned };
}

/** React knows a hook by its name, and allows none in a class. */
export function isHook({ name, fn }: Helper): boolean {
  const callsHook = (node: ts.Node): boolean =>
    ts.isCallExpression(node) && /^(React\.)?use([A-Z]\w*)?$/.test(node.expression.getText());
  return /^use[A-Z]/.test(name.text) && contains(fn, callsHook);
}

export function isCalled(use: ts.Node): boolean {
  const { parent } = use;
  if (!ts.isCallExpression(parent) || parent.expression !== use || parent.questionDotToken)
    return false;
  const [first] = parent.arguments;
  return first !== undefined && !ts.isSpreadElement(first);
}

/** An array method calls its callback and forgets it, so a new function there changes nothing. */
function isArrayCallback(use: ts.Node, site: Site): boolean {
  const { parent } = use;
  if (!ts.isCallExpression(parent) || parent.arguments[0] !== use) return false;
  if (!ts.isPropertyAccessExpression(parent.expression)) return false;
  const array = site.types.typeAt(parent.expression.expression).getNonNullableType();
  const element = site.checker.isArrayLikeType(array) ? array.getNumberIndexType() : undefined;
  const isCallback =
    /^(map|flatMap|filter|forEach|find|findIndex|findLast|some|every|sort|toSorted)$/;
  return !!element && !!site.classType(element) && isCallback.test(parent.expression.name.text);
}
