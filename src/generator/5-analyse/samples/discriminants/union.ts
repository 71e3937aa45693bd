enum Kind { Circle, Square }
type Shape = { kind: Kind.Circle; radius: number } | { kind: Kind.Square; side: number }; // obstacle: tells the parts of a union apart
const size = (shape: Shape): number => (shape.kind === Kind.Circle ? shape.radius : shape.side);
console.log(size({ kind: Kind.Circle, radius: 1 }), size({ kind: Kind.Square, side: 2 }));
