enum Keyed { A = 1 << 0, B = 1 << 1 }
const grants = { user: Keyed.A, admin: Keyed.A | Keyed.B }; // obstacle: a value beside it is a number
for (const role of ["user", "admin"] as const) console.log(grants[role] & Keyed.A);

enum Listed { A = 1 << 0, B = 1 << 1 }
const rows = [{ set: Listed.A }, { set: Listed.A | Listed.B }]; // obstacle: a value beside it is a number
for (const { set } of rows) console.log(set & Listed.A);

enum Typed { A = 1 << 0, B = 1 << 1 }
const typed: { set: Typed }[] = [{ set: Typed.A }, { set: Typed.A | Typed.B }];
console.log(typed.filter(({ set }) => set & Typed.B).length); // becomes: ({ set }) => set.has(Typed.B)
