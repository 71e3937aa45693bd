// expect: return ids[this.value];
// expect: return LABELS[this.value];
// expect: counts[kind.value]++;
// expect: kept[kind.value]
// absent: get count
export enum Kind {
  A = "a",
  B = "b",
}
let next = 0;
console.log("before", next);
const ids: Record<Kind, number> = { [Kind.B]: ++next, [Kind.A]: ++next };
const LABELS: Record<Kind, string> = { [Kind.A]: "Ay", [Kind.B]: "Bee" };
const counts: Record<Kind, number> = { [Kind.A]: 0, [Kind.B]: 0 };
const sizes = new Map([[Kind.A, { width: Math.max(1, 2) }]]);
const notes = { [Kind.A]: String(next) };
/** @keep */
const kept: Record<Kind, number> = { [Kind.A]: 1, [Kind.B]: 2 };

for (const kind of [Kind.A, Kind.B]) {
  counts[kind]++;
  console.log(ids[kind], LABELS[kind], counts[kind], kept[kind], sizes.get(kind)?.width);
}
console.log(Object.values(LABELS), LABELS["x" as string as Kind], notes[Kind.A]);
