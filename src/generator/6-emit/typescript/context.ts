import type { Additions, EnumModel, Naming } from "../../base/model/model.ts";
import type { OmittablePart } from "../../base/tags/catalogue.ts";

/** What each part of a class is written from. */
export interface ClassContext extends Additions {
  readonly model: EnumModel;
  readonly naming: Naming;
  /** The name of the class. */
  readonly self: string;
  has(part: OmittablePart): boolean;
  /** A generated static as the class refers to it, such as `Role.values`. */
  own(name: string): string;
}

export function contextOf(model: EnumModel, additions: Additions, naming: Naming): ClassContext {
  return {
    ...additions,
    model,
    naming,
    self: model.name,
    has: (part) => !model.omitted.has(part),
    own: (name) => `${model.name}.${naming.static(name)}`,
  };
}
