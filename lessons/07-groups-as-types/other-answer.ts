export class Operator<N extends string = string> {
  static readonly Add: Operator<"Add"> = new Operator("Add");
  static readonly Subtract: Operator<"Subtract"> = new Operator("Subtract");
  static readonly Multiply: Operator<"Multiply"> = new Operator("Multiply");
  static readonly Divide: Operator<"Divide"> = new Operator("Divide");

  private constructor(readonly id: N) {}

  isAdditive(): this is Additive {
    return ["Add", "Subtract"].includes(this.id);
  }

  isMultiplicative(): this is Multiplicative {
    return /^(Multiply|Divide)$/.test(this.id);
  }
}

export type Additive = typeof Operator.Add | typeof Operator.Subtract;
export type Multiplicative = typeof Operator.Multiply | typeof Operator.Divide;

export const sum = (x: number, op: Additive, y: number) => x + (op.id === "Add" ? y : -y);
export const product = (x: number, op: Multiplicative, y: number) =>
  op.id === "Divide" ? x / y : x * y;
export const calculate = (x: number, op: Operator, y: number) =>
  op.isMultiplicative() ? product(x, op, y) : op.isAdditive() ? sum(x, op, y) : NaN;
