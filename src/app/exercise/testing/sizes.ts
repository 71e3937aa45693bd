/** A definition, and an answer that is written quite unlike the generator's. */
export const DEFINITION = `export enum Size { Small, Large }

const LABELS: Record<Size, string> = { [Size.Small]: "small", [Size.Large]: "large" };

export function price(size: Size, count: number): number {
  switch (size) {
    case Size.Small: return 3 * count;
    case Size.Large: return 5 * count;
  }
}
`;

export const ANSWER = `export class Size {
  static readonly Small = new Size(0, "small", 3);
  static readonly Large = new Size(1, "large", 5);
  static readonly values = [Size.Small, Size.Large];

  private constructor(readonly value: number, readonly label: string, private each: number) {}

  price(count: number): number {
    return this.each * count;
  }
}
`;

const order = (imported: string, body: string): string => `// @filename: order.ts
import { ${imported} } from "./size";

export function pair(name: string, size: Size): string {
  return name + ${body};
}
`;

export const PROJECT = `// @filename: size.ts\n${DEFINITION}${order("price, Size", "price(size, 2)")}`;
export const PROJECT_ANSWER = `// @filename: size.ts\n${ANSWER}${order("Size", "size.price(2)")}`;
