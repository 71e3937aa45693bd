enum P { None = 0, Read = 1 << 0, Write = 1 << 1, Run = 1 << 2, Share = 1 << 3, Edit = Read | Write }
const sets: P[] = [P.None, P.Read, P.Edit, P.Read | P.Run, P.Write | P.Run | P.Share];

const notes = new Map<P, string>();
notes.set(P.Edit, "edit");
for (const set of sets) {
  const sought: P = set | P.Read;
  console.log(sets.includes(sought)); // becomes: sets.some((each) => each.equals(sought))
  console.log(sets.indexOf(P.Read | P.Run)); // becomes: sets.findIndex((each) => each.equals(P.of(P.Read, P.Run)))
  console.log([P.Read, P.Edit].includes(sought), notes.get(sought)); // becomes: [P.Read, P.Edit].includes(sought), notes.get(sought)
}
