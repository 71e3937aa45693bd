export enum Stage {
  Draft,
  Review,
  Published,
  Archived,
}

export function canMoveTo(stage: Stage, target: Stage): boolean {
  return target > stage;
}

export function moveTo(stage: Stage, target: Stage): Stage {
  if (canMoveTo(stage, target)) return target;
  throw new Error(`Cannot move from ${Stage[stage]} to ${Stage[target]}`);
}

console.log("Skip the review?", canMoveTo(Stage.Draft, Stage.Published));
console.log("Send it back?", canMoveTo(Stage.Review, Stage.Draft));
