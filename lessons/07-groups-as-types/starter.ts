type OperatorName = "Add" | "Subtract" | "Multiply" | "Divide";

export class Operator {
  static readonly Add = new Operator("Add");
  static readonly Subtract = new Operator("Subtract");
  static readonly Multiply = new Operator("Multiply");
  static readonly Divide = new Operator("Divide");

  private constructor(readonly name: OperatorName) {}
}

/** Only for Add and Subtract. */
export function sum(a: number, operator: Operator, b: number): number {
  return operator === Operator.Add ? a + b : a - b;
}

/** Only for Multiply and Divide. */
export function product(a: number, operator: Operator, b: number): number {
  return operator === Operator.Multiply ? a * b : a / b;
}

export function calculate(a: number, operator: Operator, b: number): number {
  if (operator === Operator.Multiply) return product(a, operator, b);
  return sum(a, operator, b);
}

console.log("8 * 2 =", calculate(8, Operator.Multiply, 2));
console.log("8 / 2 =", calculate(8, Operator.Divide, 2));
