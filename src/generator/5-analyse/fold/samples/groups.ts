// expect: export type Additive = Op<"Add" | "Sub">;
// expect: isAdditive(this: Op): this is Additive {
// expect: sign(this: Additive): number {
// expect: export type Scaling = Op<Exclude<OpName, "Add" | "Sub">>;
// absent: $isScaling
export enum Op {
  Add,
  Sub,
  Mul,
  Div,
}
export type Additive = Op.Add | Op.Sub;
export type Scaling = Exclude<Op, Additive>;
export function isScaling(op: Op): op is Scaling {
  return op === Op.Mul || op === Op.Div;
}
export function sign(op: Additive): number {
  return op === Op.Add ? 1 : -1;
}
for (const op of [Op.Add, Op.Sub, Op.Mul]) {
  console.log(isScaling(op), op === Op.Add || op === Op.Sub ? sign(op) : 0);
}
