export class Unit {
  static readonly Gram = new Unit("Gram", "g");
  static readonly Kilogram = new Unit("Kilogram", "kg");
  static readonly Ounce = new Unit("Ounce", "oz");

  static readonly values: readonly Unit[] = [
    Unit.Gram,
    Unit.Kilogram,
    Unit.Ounce,
  ];

  private constructor(
    readonly name: string,
    readonly symbol: string,
  ) {}
}

export function parseUnit(text: string): Unit {
  return Unit[text as keyof typeof Unit] as Unit;
}

for (const text of ["Gram", "kg", " ounce ", "constructor"]) {
  console.log(`"${text}" is read as`, parseUnit(text)?.name);
}
