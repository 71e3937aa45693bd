// Here, only this file is searched for subclasses.
// The command searches your project and packages too.

/** @collection Carriers */
export abstract class Carrier {
  abstract readonly id: number;
  /** @lookup many */
  abstract readonly region: "home" | "abroad";
  abstract price(grams: number): number;
}

export class Post extends Carrier {
  readonly id = 1;
  readonly region = "home";
  price(grams: number): number {
    return grams < 500 ? 3 : 6;
  }
}

export abstract class Express extends Carrier {
  abstract readonly hours: number;
  price(grams: number): number {
    return 96 / this.hours + grams / 100;
  }
}

export class Bicycle extends Express {
  readonly id = 2;
  readonly region = "home";
  readonly hours = 12;
}

/** @as Air */
export class AirFreight extends Express {
  readonly id = 3;
  readonly region = "abroad";
  readonly hours = 8;
}
