export enum Operator {
  Add = "+",
  Subtract = "-",
  Multiply = "*",
  Divide = "/",
}

// A union of members is a group, and gets a guard that narrows.
export type Additive = Operator.Add | Operator.Subtract;
export type Multiplicative = Operator.Multiply | Operator.Divide;

export function apply(operator: Operator, a: number, b: number): number {
  switch (operator) {
    case Operator.Add:
      return a + b;
    case Operator.Subtract:
      return a - b;
    case Operator.Multiply:
      return a * b;
    case Operator.Divide:
      if (b === 0) throw new RangeError("Cannot divide by zero.");
      return a / b;
  }
}
