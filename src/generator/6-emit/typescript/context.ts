import type { Additions, EnumModel, Naming } from "../../base/model/model.ts";
import { partsOf, type Calls } from "../../base/model/parts.ts";

/** What each part of a class is written from. */
export interface ClassContext extends Additions {
  readonly model: EnumModel;
  readonly naming: Naming;
  /** The name of the class. */
  readonly self: string;
  /** Whether a name of the generated API is written. */
  has(name: string): boolean;
  /** A generated static as the class refers to it, such as `Role.values`. */
  own(name: string): string;
}

export function contextOf(
  model: EnumModel,
  additions: Additions,
  naming: Naming,
  calls: Calls,
): ClassContext {
  return {
    ...additions,
    model,
    naming,
    self: model.name,
    has: partsOf(model, calls),
    own: (name) => `${model.name}.${naming.static(name)}`,
  };
}

export function findsBy(key: "Name" | "Value", { has }: ClassContext): boolean {
  return has(`from${key}`) || has(`tryFrom${key}`);
}
