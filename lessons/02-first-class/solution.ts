export class Roast {
  static readonly Light = new Roast("Light");
  static readonly Medium = new Roast("Medium");
  static readonly Dark = new Roast("Dark");

  static readonly values: readonly Roast[] = [
    Roast.Light,
    Roast.Medium,
    Roast.Dark,
  ];

  readonly #name: string;

  private constructor(name: string) {
    this.#name = name;
  }

  get name(): string {
    return this.#name;
  }
}

export function orderLine(roast: Roast, bags: number): string {
  return `${bags} x ${roast.name}`;
}

/** One bag of dark roast. */
export function weeklyOrder(): string {
  const bags: number = 1;
  return orderLine(Roast.Dark, bags);
}

console.log("We need:    1 x Dark");
console.log("We ordered:", weeklyOrder());
