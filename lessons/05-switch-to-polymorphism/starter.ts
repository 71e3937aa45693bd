export class Shipping {
  static readonly Pickup = new Shipping("Pickup");
  static readonly Standard = new Shipping("Standard");
  static readonly Express = new Shipping("Express");
  static readonly Freight = new Shipping("Freight");

  private constructor(readonly name: string) {}
}

/** In euros. */
export function cost(shipping: Shipping, kg: number): number {
  let euros = 0;
  switch (shipping) {
    case Shipping.Pickup:
      break;
    case Shipping.Standard:
      euros = kg <= 5 ? 4 : 9;
      break;
    case Shipping.Express:
      euros = 10 + 2 * kg;
    case Shipping.Freight:
      euros = 40 + Math.ceil(kg / 10);
  }
  return euros;
}

export function total(goods: number, shipping: Shipping, kg: number): number {
  return goods + cost(shipping, kg);
}

console.log("Standard, 2 kg:", total(0, Shipping.Standard, 2));
console.log("Express, 2 kg: ", total(0, Shipping.Express, 2));
console.log("Freight, 2 kg: ", total(0, Shipping.Freight, 2));
