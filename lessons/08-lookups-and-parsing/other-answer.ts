const bySymbol = new Map<string, Unit>();
const byText = new Map<string, Unit>();

class UnknownUnit extends RangeError {}

export class Unit {
  static readonly Gram = new Unit({ name: "Gram", symbol: "g" });
  static readonly Kilogram = new Unit({ name: "Kilogram", symbol: "kg" });
  static readonly Ounce = new Unit({ name: "Ounce", symbol: "oz" });

  readonly name: string;
  readonly symbol: string;

  private constructor(facts: { name: string; symbol: string }) {
    this.name = facts.name;
    this.symbol = facts.symbol;
    bySymbol.set(this.symbol, this);
    for (const key of Object.values(facts)) byText.set(key.toUpperCase(), this);
  }

  static tryFromSymbol = (s: string) => bySymbol.get(s);
  static tryParse = (s: string) => byText.get(s.toUpperCase().trim());

  static parse(s: string) {
    const found = this.tryParse(s);
    if (found === undefined) throw new UnknownUnit(`${s} is none of ${[...bySymbol.keys()]}`);
    return found;
  }
}
