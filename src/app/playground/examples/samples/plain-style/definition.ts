/**
 * An object cannot tell the parts of a union apart, so these stay strings.
 * @style plain
 */
export enum ShapeKind {
  Circle = "circle",
  /** @alias box */
  Rectangle = "rectangle",
}

export type Shape =
  | { kind: ShapeKind.Circle; radius: number }
  | { kind: ShapeKind.Rectangle; width: number; height: number };

export function area(shape: Shape): number {
  switch (shape.kind) {
    case ShapeKind.Circle:
      return Math.PI * shape.radius ** 2;
    case ShapeKind.Rectangle:
      return shape.width * shape.height;
  }
}
