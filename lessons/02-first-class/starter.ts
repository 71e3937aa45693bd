export enum Roast {
  Light,
  Medium,
  Dark,
}

export function orderLine(roast: Roast, bags: number): string {
  return `${bags} x ${Roast[roast]}`;
}

/** One bag of dark roast. */
export function weeklyOrder(): string {
  const bags: number = 1;
  return orderLine(bags, Roast.Dark);
}

console.log("We need:    1 x Dark");
console.log("We ordered:", weeklyOrder());
