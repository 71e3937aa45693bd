/** The finished result of a search, which later phases only read. */
import type { SourceEnum } from "../../2-read/enums.ts";
import type { Obstacle } from "../../4-prove/obstacle.ts";
import type { UsedInfoPart } from "../../base/model/model.ts";
import type { Rewrites } from "./rewrite.ts";
import type { Holders } from "./set-holders.ts";
import { nameAt, type Need, type Site, type Warning } from "./site.ts";

/** What can be asked of a site that is still searched, and of a finished one alike. */
export type Knowledge = Pick<
  Site,
  | "definition"
  | "types"
  | "checker"
  | "flows"
  | "plan"
  | "choices"
  | "isClass"
  | "isReplaced"
  | "classType"
  | "nameOf"
> & { readonly holders: Pick<Holders, "declaredBy"> };

export interface Analysis extends Knowledge {
  readonly rewrites: Rewrites;
  /** Why enums that could have been classes are none. */
  readonly demotions: readonly Obstacle[];
  /** What is in the way of the classes that were asked for. */
  readonly obstacles: readonly Obstacle[];
  readonly warnings: readonly Warning[];
  needsOf(subject: SourceEnum): ReadonlySet<Need>;
  infoPartsOf(subject: SourceEnum): ReadonlySet<UsedInfoPart>;
}

export function finished(site: Site, rewrites: Rewrites, demotions: readonly Obstacle[]): Analysis {
  const { definition, types, checker, flows, plan, choices, holders, obstacles, warnings } = site;
  return {
    ...{ definition, types, checker, flows, plan, choices, holders },
    ...{ rewrites, demotions, obstacles, warnings },
    isClass: (subject) => site.isClass(subject),
    isReplaced: (subject) => site.isReplaced(subject),
    classType: (type) => site.classType(type),
    nameOf: (subject, at) => nameAt(subject, at, checker),
    needsOf: (subject) => site.needsOf(subject),
    infoPartsOf: (subject) => site.infoPartsOf(subject),
  };
}
