export class Stage {
  static readonly Draft: Stage = new Stage("Draft", () => [Stage.Review]);
  static readonly Review: Stage = new Stage("Review", () => [
    Stage.Draft,
    Stage.Published,
  ]);
  static readonly Published: Stage = new Stage("Published", () => [
    Stage.Archived,
  ]);
  static readonly Archived: Stage = new Stage("Archived", () => []);

  private constructor(
    readonly name: string,
    private readonly targets: () => Stage[],
  ) {}

  get next(): readonly Stage[] {
    return this.targets();
  }

  canMoveTo(target: Stage): boolean {
    return this.next.includes(target);
  }

  moveTo(target: Stage): Stage {
    if (this.canMoveTo(target)) return target;
    throw new Error(`Cannot move from ${this.name} to ${target.name}`);
  }
}

console.log("Skip the review?", Stage.Draft.canMoveTo(Stage.Published));
console.log("Send it back?", Stage.Review.canMoveTo(Stage.Draft));
