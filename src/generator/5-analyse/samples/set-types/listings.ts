enum Single { A = 1 << 0, B = 1 << 1 }
console.log(Object.keys(Single).filter((key) => isNaN(+key)).join()); // becomes: Single.all.names.join()

enum Combined { None = 0, A = 1 << 0, B = 1 << 1 }
const name: string = "A";
console.log(Combined[name as keyof typeof Combined]); // obstacle: object itself is used

enum Guarded { A = 1 << 0, B = 1 << 1 }
const isA = (set: Guarded): set is Guarded.A => set === Guarded.A; // obstacle: no type for just some
console.log(isA(Guarded.B));
