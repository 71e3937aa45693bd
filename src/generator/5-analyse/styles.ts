/** Chooses each enum's style: a class, unless a line would then behave differently. */
import ts from "typescript";
import type { Definition } from "../2-read/definition.ts";
import type { SourceEnum } from "../2-read/enums.ts";
import { findRewrites } from "./find-rewrites.ts";
import { makePlan } from "./fold/make-plan.ts";
import type { Rewrites } from "./site/rewrite.ts";
import { outgrowsNumbers } from "./site/set-exactness.ts";
import { Site, type Obstacle } from "./site/site.ts";

export interface Decision {
  readonly site: Site;
  readonly rewrites: Rewrites;
  /** What made an enum plain that states no style. Those of classes are in `site`. */
  readonly obstacles: readonly Obstacle[];
}

export interface Constraints {
  /** Enums that are known to need plain style. */
  readonly plain?: ReadonlySet<SourceEnum>;
  /** Reports further obstacles through the site. */
  inspect?(site: Site, rewrites: Rewrites): void;
}

export function chooseStyles(
  definition: Definition,
  { plain, inspect }: Constraints = {},
): Decision {
  const classes = new Set(
    definition.enums.filter((each) => each.statedStyle !== "plain" && !plain?.has(each)),
  );
  const obstacles: Obstacle[] = [];
  // One enum's style changes the rewrites of the others, so they are looked for again.
  for (;;) {
    const site = new Site(definition, new Set(classes), makePlan);
    for (const subject of classes) checkLifetime(subject, site);
    const rewrites = findRewrites(site);
    inspect?.(site, rewrites);
    const decisive = site.obstacles.filter(({ subject }) => mayTurnPlain(subject));
    if (decisive.length === 0) return { site, rewrites, obstacles };
    for (const obstacle of decisive) {
      obstacles.push(obstacle);
      classes.delete(obstacle.subject);
    }
  }
}

/** Plain style would put bigints where the code around a renumbered wide set has numbers. */
function mayTurnPlain(subject: SourceEnum): boolean {
  return subject.statedStyle === undefined && !outgrowsNumbers(subject);
}

/** A class in a function is made anew by each call, so its members must not outlive the call. */
function checkLifetime(subject: SourceEnum, site: Site): void {
  const owner = ts.findAncestor(subject.declarations[0], ts.isFunctionLike);
  const result = owner && site.checker.getSignatureFromDeclaration(owner)?.getReturnType();
  if (result && site.flows.inside(result).has(subject)) {
    site.obstruct(
      subject,
      subject.declarations[0].name,
      "each call would return members of a new class",
    );
  }
}
