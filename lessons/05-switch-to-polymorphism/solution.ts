export class Shipping {
  static readonly Pickup = new Shipping(() => 0);
  static readonly Standard = new Shipping((kg) => (kg <= 5 ? 4 : 9));
  static readonly Express = new Shipping((kg) => 10 + 2 * kg);
  static readonly Freight = new Shipping((kg) => 40 + Math.ceil(kg / 10));

  private constructor(private readonly formula: (kg: number) => number) {}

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
