enum Inverted { A = 1 << 0, B = 1 << 1 }
const others: Inverted = ~Inverted.A; // obstacle: also sets the bits that no flag has
console.log(others);

enum Fed { A = 1 << 0, B = 1 << 1 }
let fed = Fed.A;
fed |= Date.name.length; // obstacle: can bring in bits that no flag has
console.log(fed);

enum Twice { A = 1 << 0, B = 1 << 1 }
const boxes = [{ set: Twice.A }, { set: Twice.A }];
boxes.pop()!.set |= Twice.B; // obstacle: worked out twice
console.log(boxes.length);

enum Shifted { A = 1 << 0, B = 1 << 1 }
for (let flag = Shifted.A; flag <= Shifted.B; flag <<= 1) console.log(Shifted[flag].length); // obstacle: changed by arithmetic
