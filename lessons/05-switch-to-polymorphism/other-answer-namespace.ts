export abstract class Shipping {
  abstract cost(kg: number): number;
}

class Free extends Shipping {
  cost = () => 0;
}

class Stepped extends Shipping {
  cost = (kg: number) => (kg > 5 ? 9 : 4);
}

class Fast extends Shipping {
  cost = (kg: number) => 10 + 2 * kg;
}

class Bulk extends Shipping {
  cost = (kg: number) => 40 + Math.ceil(kg / 10);
}

export namespace Shipping {
  export const Pickup: Shipping = new Free();
  export const Standard: Shipping = new Stepped();
  export const Express: Shipping = new Fast();
  export const Freight: Shipping = new Bulk();
}

export const total = (goods: number, shipping: Shipping, kg: number) => goods + shipping.cost(kg);
