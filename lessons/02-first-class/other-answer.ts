export class Roast {
  private static readonly made: Roast[] = [];
  public static readonly Light: Roast = Roast.make(`Light`);
  public static readonly Medium: Roast = Roast.make(`Medium`);
  public static readonly Dark: Roast = Roast.make(`Dark`);

  declare private readonly brand: never;

  private constructor(public readonly name: string) {}

  private static make(text: string): Roast {
    const made = new Roast(text);
    Roast.made.push(made);
    return made;
  }

  static get values(): ReadonlyArray<Roast> {
    return Roast.made;
  }

  toString() {
    return this.name;
  }
}

export const orderLine = (kind: Roast, count: number) => count + " x " + kind;
export const weeklyOrder = () => orderLine(Roast.Dark, 1);
