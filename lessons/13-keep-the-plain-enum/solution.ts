export enum ShapeKind {
  Circle = "circle",
  Square = "square",
}

interface Circle {
  kind: ShapeKind.Circle;
  radius: number;
}

interface Square {
  kind: ShapeKind.Square;
  side: number;
}

export type Shape = Circle | Square;

export function area(shape: Shape): number {
  switch (shape.kind) {
    case ShapeKind.Circle:
      return Math.PI * shape.radius ** 2;
    case ShapeKind.Square:
      return shape.side ** 2;
  }
}

const wheel: Shape = { kind: ShapeKind.Circle, radius: 1 };
console.log("Before undo:", area(wheel));
console.log("After undo: ", area(structuredClone(wheel)));
