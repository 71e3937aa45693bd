export const ShapeKind = { Circle: "circle", Square: "square" } as const;
export type ShapeKind = (typeof ShapeKind)[keyof typeof ShapeKind];

export type Shape = { kind: "circle"; radius: number } | { kind: "square"; side: number };

export const area = (s: Shape) =>
  s.kind === ShapeKind.Square ? s.side * s.side : s.radius * s.radius * Math.PI;
