import { area, ShapeKind, ShapeKindInfo } from "./generated";

console.log(area({ kind: ShapeKind.Rectangle, width: 3, height: 4 }));

// What a class would offer is on ShapeKindInfo.
const kind = ShapeKindInfo.parse("box");
console.log(kind, ShapeKindInfo.nameOf(kind));
console.log(ShapeKindInfo.values, ShapeKindInfo.isDefined("triangle"));
