enum P { None = 0, Read = 1 << 0, Write = 1 << 1, Run = 1 << 2, Share = 1 << 3, Edit = Read | Write }
const sets: P[] = [P.None, P.Read, P.Edit, P.Read | P.Run, P.Write | P.Run | P.Share];

for (const x of sets) {
  for (const m of sets) {
    if (x & P.Read) console.log("read"); // becomes: if (x.has(P.Read))
    if (!(x & P.Edit)) console.log("no edit"); // becomes: if (!x.hasAny(P.Edit))
    console.log((x & m) !== 0, (x & m) === 0, (P.Run & x) > 0); // becomes: x.hasAny(m), !x.hasAny(m), x.has(P.Run)
    console.log((x & m) === m, m !== (m & x)); // becomes: x.has(m), !x.has(m)
    console.log((x & (P.Read | P.Run)) == (P.Read | P.Run)); // becomes: x.has(P.Read, P.Run)
    console.log(!!(x & m), Boolean(x & ~m)); // becomes: x.hasAny(m), !x.without(m).isEmpty
    console.log(x === 0, x ? 1 : 2, !x); // becomes: x.isEmpty, !x.isEmpty ? 1 : 2, x.isEmpty
    console.log(x === m, (x | P.Run) !== m, x === P.Edit); // becomes: x.equals(m), !x.with(P.Run).equals(m), x === P.Edit
    console.log(x & m && "both", x || P.Share);
    const filled: P = x || m; // becomes: x.isEmpty ? m : x
    switch (filled) { // becomes: switch (filled.value)
      case P.Read | P.Run: console.log("script");
    }
    const options: { mode?: P } = x === P.Read ? {} : { mode: x | m };
    console.log(options.mode === m, options.mode === 0); // becomes: options.mode?.value === m.value, options.mode === P.None
    if (options.mode! & P.Run) console.log("run"); // becomes: (options.mode ?? P.None).has(P.Run)
    if (options.mode && options.mode & P.Write) console.log("write");
  }
}
