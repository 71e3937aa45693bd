export class ShapeKind {
  static readonly Circle = new ShapeKind("circle");
  static readonly Square = new ShapeKind("square");

  private constructor(readonly value: string) {}
}

interface Circle {
  kind: typeof ShapeKind.Circle;
  radius: number;
}

interface Square {
  kind: typeof ShapeKind.Square;
  side: number;
}

export type Shape = Circle | Square;

export function area(shape: Shape): number {
  if (shape.kind === ShapeKind.Circle) {
    return Math.PI * (shape as Circle).radius ** 2;
  }
  return (shape as Square).side ** 2;
}

const wheel: Shape = { kind: ShapeKind.Circle, radius: 1 };
console.log("Before undo:", area(wheel));
console.log("After undo: ", area(structuredClone(wheel)));
