// expect: apply: (a, b) => a + b,
// expect: // Rounds down.
// expect: !== undefined) return this.#spec.
// expect: describe: (op) =>
// expect: switch (this.name) {
// absent: assertNever
export enum Op {
  Add,
  Sub,
  Div,
}
function assertNever(value: never): never {
  throw new Error(`Unexpected ${value}`);
}
export function apply(op: Op, a: number, b: number): number {
  switch (op) {
    case Op.Add:
      return a + b;
    case Op.Sub:
      return a - b;
    // Rounds down.
    case Op.Div: {
      const exact = a / b;
      return Math.floor(exact);
    }
    default:
      return assertNever(op);
  }
}
export function symbol(op: Op) {
  switch (op) {
    case Op.Add:
      return "+";
    default:
      return `?${op}`;
  }
}
export function trace(op: Op, log: string[]): void {
  switch (op) {
    case Op.Add:
      log.push("add");
    // falls through
    case Op.Sub:
      log.push("sub");
      break;
  }
  log.push("end");
}
export function describe(op: Op): { text: string } | undefined {
  switch (op) {
    case Op.Add:
    case Op.Sub:
      return { text: Op[op] };
    case Op.Div:
      break;
  }
  return undefined;
}
export function early(op: Op, skip: boolean): string {
  switch (op) {
    case Op.Add:
      if (skip) break;
      return "added";
    default:
      return "other";
  }
  return "skipped";
}
for (const op of [Op.Add, Op.Sub, Op.Div]) {
  const log: string[] = [];
  trace(op, log);
  console.log(apply(op, 7, 2), symbol(op), log, describe(op), early(op, true), early(op, false));
}
