enum Tested { A = 1 << 0, B = 1 << 1, All = ~0 }
let tested = Tested.All;
tested &= ~Tested.A;
console.log(!!(tested & Tested.A), (tested & Tested.B) === Tested.B); // becomes: tested.has(Tested.A), tested.has(Tested.B)

enum Emptied { A = 1 << 0, B = 1 << 1, All = ~0 }
let emptied = Emptied.All;
emptied &= ~(Emptied.A | Emptied.B);
if (emptied) console.log("not empty"); // obstacle: bits of Emptied.All that no flag has

enum Compared { A = 1 << 0, B = 1 << 1, All = ~0 }
console.log((Compared.A | Compared.B) === Compared.All); // obstacle: bits of Compared.All

enum Top { A = 1 << 0, B = 1 << 31 } // reports: wrapped-shift
const top: Top = Top.A | Top.B;
console.log((top & Top.B) !== 0, top & Top.A); // becomes: top.has(Top.B), top.intersect(Top.A).value

enum Negative { A = 1 << 0, B = 1 << 31 } // reports: wrapped-shift
const negative: Negative = Negative.A | Negative.B;
console.log((negative & Negative.B) > 0); // obstacle: bit 31 can make this negative

enum Stored { A = 1 << 0, B = 1 << 31 } // reports: wrapped-shift
const row: { set: Stored } = { set: Stored.B };
console.log(JSON.stringify(row)); // obstacle: bit 31 can make this negative
