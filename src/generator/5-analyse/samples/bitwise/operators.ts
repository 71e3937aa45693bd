enum P { None = 0, Read = 1 << 0, Write = 1 << 1, Run = 1 << 2, Share = 1 << 3, Edit = Read | Write }
const sets: P[] = [P.None, P.Read, P.Edit, P.Read | P.Run, P.Write | P.Run | P.Share];

for (const a of sets) {
  for (const b of sets) {
    console.log(a | b | P.Run); // becomes: a.with(b, P.Run).value
    console.log(P.Read | a | b); // becomes: P.of(P.Read, a, b).value
    console.log(a & b, a ^ b ^ P.Read); // becomes: a.intersect(b).value, a.toggle(b).toggle(P.Read).value
    console.log(a & ~(b | P.Run), ~b & a); // becomes: a.without(b, P.Run).value, a.without(b).value
    console.log(~a, a | ~b, a << 1); // becomes: ~a.value, a.value | ~b.value, a.value << 1
    const chosen: P = a | (b === P.Read ? P.Share : 0); // becomes: a.with(b === P.Read ? P.Share : P.None)
    console.log(chosen, (a | b) as P); // becomes: chosen.value, a.with(b).value
  }
}
const literal: P = 3; // becomes: literal: P = P.Edit
const count: number = sets.length;
const masked: P = count & P.Edit; // becomes: P.fromValue(count & P.Edit.value)
const listed: P =
  P.Read | // to look
  P.Share; // becomes: P.of(P.Read, // to look
console.log(literal, masked, listed);
