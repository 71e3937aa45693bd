/** Searches the code for what the choices mean. A class that meets an obstacle turns plain. */
import ts from "typescript";
import type { Definition } from "../2-read/definition.ts";
import type { SourceEnum } from "../2-read/enums.ts";
import type { Obstacle } from "../4-prove/obstacle.ts";
import type { Proof } from "../4-prove/prove.ts";
import { findRewrites } from "./find-rewrites.ts";
import { makePlan } from "./fold/make-plan.ts";
import { findUnsafeUses } from "./in-place.ts";
import { finished, type Analysis } from "./site/analysis.ts";
import type { Choices } from "./site/choices.ts";
import type { Rewrites } from "./site/rewrite.ts";
import { outgrowsNumbers } from "./site/set-exactness.ts";
import { Site } from "./site/site.ts";

/** Adds the use sites of other declarations to those of the enums. */
export type Extension = (rewrites: Rewrites, site: Site) => Rewrites;

export function analyse(
  definition: Definition,
  choices: Choices,
  { doubts, reach }: Proof,
  extend: Extension = (rewrites) => rewrites,
): Analysis {
  const steps = new Map(choices.steps);
  const demotions: Obstacle[] = [];
  const demote = (obstacles: readonly Obstacle[]): boolean => {
    const decisive = obstacles.filter(
      ({ subject }) => steps.get(subject)?.values === "class" && mayTurnPlain(subject),
    );
    for (const { subject } of decisive) steps.set(subject, { values: "plain", fold: "uses" });
    demotions.push(...decisive);
    return decisive.length > 0;
  };
  demote(doubts);
  // One enum's style changes the rewrites of the others, so they are looked for again.
  for (;;) {
    const reached = [...steps].flatMap(([subject, { values }]) =>
      values === "class" ? [...reach.of(subject)] : [],
    );
    const files = [...new Set([...reached, ...choices.files])];
    const site = new Site(
      definition,
      { unfolded: choices.unfolded, steps: new Map(steps), files },
      makePlan,
    );
    for (const { subject, node, reason } of doubts) site.obstruct(subject, node, reason);
    for (const subject of site.plan.folds.keys()) checkLifetime(subject, site);
    const rewrites = findRewrites(site);
    if (definition.isInPlace) findUnsafeUses(site, rewrites);
    if (demote(site.obstacles)) continue;
    for (const [subject, { values, hasMemberTypes }] of steps) {
      if (values === "loose" || hasMemberTypes || namesMemberTypes(subject, site))
        site.need(subject, "memberTypes");
      if (values === "loose" && subject.hasReverseKeys) site.need(subject, "anyNumber");
    }
    return finished(site, extend(rewrites, site), demotions);
  }
}

/** Whether `E.A` stands as a type, or may do so in another package. */
function namesMemberTypes({ declarations: [{ name }] }: SourceEnum, site: Site): boolean {
  return site.definition.references
    .to(name)
    .some((use) => use === name || ts.isQualifiedName(use.parent));
}

/** Plain style would put bigints where the code around a renumbered wide set has numbers. */
export function mayTurnPlain(subject: SourceEnum): boolean {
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
