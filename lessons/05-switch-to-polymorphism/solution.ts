export class Shipping {
  static readonly Pickup = new Shipping("Pickup", () => 0);
  static readonly Standard = new Shipping("Standard", (kg) =>
    kg <= 5 ? 4 : 9,
  );
  static readonly Express = new Shipping("Express", (kg) => 10 + 2 * kg);
  static readonly Freight = new Shipping(
    "Freight",
    (kg) => 40 + Math.ceil(kg / 10),
  );

  private constructor(
    readonly name: string,
    private readonly formula: (kg: number) => number,
  ) {}

  /** In euros. */
  cost(kg: number): number {
    return this.formula(kg);
  }
}

export function total(goods: number, shipping: Shipping, kg: number): number {
  return goods + shipping.cost(kg);
}

console.log("Standard, 2 kg:", total(0, Shipping.Standard, 2));
console.log("Express, 2 kg: ", total(0, Shipping.Express, 2));
console.log("Freight, 2 kg: ", total(0, Shipping.Freight, 2));
