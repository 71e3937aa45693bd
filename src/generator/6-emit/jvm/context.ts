/** What the code of one enum is written from: its plan, and the names of the file around it. */
import type { Member } from "../../base/model/model.ts";
import type { SetPlan } from "./flag-set.ts";
import type { Language } from "./language.ts";
import type { EnumPlan } from "./plan.ts";

export interface EnumContext extends EnumPlan {
  /**
   * How to name a library's type, such as `java.util.List` or `String`. It is imported, or written
   * whole if a type of the definition has its name.
   */
  library(name: string): string;
  /** How to name the enum of a plan or, given its `set`, the set's class. */
  nameOf(plan: EnumPlan, set?: SetPlan): string;
  planOf(member: Member): EnumPlan;
  /** By what the model of behaviour calls it. */
  planAt(key: string): EnumPlan;
}

export interface SetContext extends EnumContext {
  readonly set: SetPlan;
}

/** Gives the context of each enum of one file. What their code names is added to `imports`. */
export function contextsOf(
  plans: readonly EnumPlan[],
  { builtIns }: Language,
): (plan: EnumPlan, imports: Set<string>) => EnumContext {
  const owners = new Map(plans.flatMap((plan) => plan.model.members.map((each) => [each, plan])));
  const types = new Set(plans.flatMap(({ self, set }) => [self, set?.self]));
  return (plan, imports) => ({
    ...plan,
    library(name) {
      const simple = name.replace(/.*\./, "");
      const isBuiltIn = simple === name;
      if (types.has(simple)) return isBuiltIn ? `${builtIns[name] ?? "java.lang"}.${name}` : name;
      if (!isBuiltIn) imports.add(name);
      return simple;
    },
    nameOf(other, set) {
      const { self } = set ?? other;
      if (other.package !== plan.package) imports.add(`${other.package}.${self}`);
      return self;
    },
    planOf: (member) => owners.get(member)!,
    planAt: (key) => plans.find((each) => each.key === key)!,
  });
}
