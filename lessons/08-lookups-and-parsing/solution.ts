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

  static tryFromSymbol(symbol: string): Unit | undefined {
    return Unit.values.find((unit) => unit.symbol === symbol);
  }

  static tryParse(text: string): Unit | undefined {
    const wanted = text.trim().toLowerCase();
    return Unit.values.find(({ name, symbol }) =>
      [name.toLowerCase(), symbol.toLowerCase()].includes(wanted),
    );
  }

  static parse(text: string): Unit {
    const unit = Unit.tryParse(text);
    if (unit) return unit;
    const choices = Unit.values.map(({ symbol }) => symbol).join(", ");
    throw new RangeError(`Unknown unit "${text}". Use one of: ${choices}`);
  }
}

for (const text of ["Gram", "kg", " ounce ", "constructor"]) {
  console.log(`"${text}" is read as`, Unit.tryParse(text)?.name);
}
