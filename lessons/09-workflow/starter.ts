export class Stage {
  static readonly Draft = new Stage("Draft");
  static readonly Review = new Stage("Review");
  static readonly Published = new Stage("Published");
  static readonly Archived = new Stage("Archived");

  private constructor(readonly name: string) {}
}

const ORDER = [Stage.Draft, Stage.Review, Stage.Published, Stage.Archived];

export function canMoveTo(stage: Stage, target: Stage): boolean {
  return ORDER.indexOf(target) > ORDER.indexOf(stage);
}

export function moveTo(stage: Stage, target: Stage): Stage {
  if (canMoveTo(stage, target)) return target;
  throw new Error(`Cannot move from ${stage.name} to ${target.name}`);
}

console.log("Skip the review?", canMoveTo(Stage.Draft, Stage.Published));
console.log("Send it back?", canMoveTo(Stage.Review, Stage.Draft));
