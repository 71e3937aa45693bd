enum Keyed { A = 1 << 0, B = 1 << 1, C = 1 << 2 }
const seen = new Set<Keyed>();
for (const _ of "ab") seen.add(Keyed.A | Keyed.B); // obstacle: two different keys
console.log(seen.size);

enum Listed { A = 1 << 0, B = 1 << 1, C = 1 << 2 }
const listed: Listed[] = [Listed.A | Listed.B, Listed.A | Listed.B];
console.log(new Set(listed).size); // obstacle: two different keys

enum Generic { A = 1 << 0, B = 1 << 1, C = 1 << 2 }
const same = <T>(one: T, other: T): boolean => one === other;
console.log(same<Generic>(Generic.A | Generic.B, Generic.A | Generic.B)); // obstacle: treats it as a plain value
