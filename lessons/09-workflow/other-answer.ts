const NAMES = ["Draft", "Review", "Published", "Archived"] as const;
type Name = (typeof NAMES)[number];

export class Stage {
  static readonly Archived = new Stage("Archived");
  static readonly Published = new Stage("Published", "Archived");
  static readonly Review = new Stage("Review", "Draft", "Published");
  static readonly Draft = new Stage("Draft", "Review");

  readonly #exits: Name[];

  private constructor(
    readonly name: Name,
    ...exits: Name[]
  ) {
    this.#exits = exits;
  }

  get next(): ReadonlyArray<Stage> {
    return this.#exits.map((exit) => Stage[exit]);
  }

  canMoveTo({ name }: Stage) {
    return this.#exits.some((exit) => exit === name);
  }

  moveTo(to: Stage) {
    if (!this.canMoveTo(to)) throw new RangeError(to.name + " cannot follow " + this.name);
    return to;
  }
}
