enum Counted { A, B }
for (let each = Counted.A; each <= Counted.B; each++) console.log(Counted[each]); // obstacle: cannot be changed by arithmetic
enum Combined { A = 1, B = 2 }
console.log(Combined.A | Combined.B); // obstacle: bit by bit
enum Next { A, B }
const next: Next = Next.A + 1; // obstacle: a number that is no member
console.log(next);
enum Mask { None, A, B }
function masked(bit: number): Mask {
  let mask = Mask.None;
  mask |= bit; // obstacle: cannot be changed by arithmetic
  const copy = mask;
  return bit > 1 ? copy : mask; // becomes: copy as Mask
}
console.log(masked(1), masked(7));
