export enum Unit {
  Gram = "g",
  Kilogram = "kg",
  Ounce = "oz",
}

export function parseUnit(text: string): Unit {
  return Unit[text as keyof typeof Unit];
}

for (const text of ["Gram", "kg", " ounce ", "constructor"]) {
  console.log(`"${text}" is read as`, parseUnit(text));
}
