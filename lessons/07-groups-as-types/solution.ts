type OperatorName = "Add" | "Subtract" | "Multiply" | "Divide";
export type Additive = Operator<"Add" | "Subtract">;
export type Multiplicative = Operator<"Multiply" | "Divide">;

export class Operator<Name extends OperatorName = OperatorName> {
  static readonly Add = new Operator("Add");
  static readonly Subtract = new Operator("Subtract");
  static readonly Multiply = new Operator("Multiply");
  static readonly Divide = new Operator("Divide");

  private constructor(readonly name: Name) {}

  isAdditive(): this is Additive {
    return this.name === "Add" || this.name === "Subtract";
  }

  isMultiplicative(): this is Multiplicative {
    return this.name === "Multiply" || this.name === "Divide";
  }
}

export function sum(a: number, operator: Additive, b: number): number {
  return operator === Operator.Add ? a + b : a - b;
}

export function product(
  a: number,
  operator: Multiplicative,
  b: number,
): number {
  return operator === Operator.Multiply ? a * b : a / b;
}

export function calculate(a: number, operator: Operator, b: number): number {
  if (operator.isAdditive()) return sum(a, operator, b);
  if (operator.isMultiplicative()) return product(a, operator, b);
  throw new RangeError(`Cannot calculate with ${operator.name}`);
}

console.log("8 * 2 =", calculate(8, Operator.Multiply, 2));
console.log("8 / 2 =", calculate(8, Operator.Divide, 2));
