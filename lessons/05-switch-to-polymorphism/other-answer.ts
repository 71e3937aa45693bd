export abstract class Shipping {
  static readonly Pickup: Shipping = new (class extends Shipping {
    cost() {
      return 0;
    }
  })("Pickup");
  static readonly Standard: Shipping = new (class extends Shipping {
    cost(weight: number) {
      return weight > 5 ? 9 : 4;
    }
  })("Standard");
  static readonly Express: Shipping = new (class extends Shipping {
    cost(weight: number) {
      return (weight + 5) * 2;
    }
  })("Express");
  static readonly Freight: Shipping = new (class extends Shipping {
    cost(weight: number) {
      return Math.ceil(weight / 10) + 40;
    }
  })("Freight");

  constructor(readonly name: string) {}

  abstract cost(weight: number): number;
}

export const total = (price: number, how: Shipping, weight: number) => how.cost(weight) + price;
