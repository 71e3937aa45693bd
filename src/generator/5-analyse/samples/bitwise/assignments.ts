enum P { None = 0, Read = 1 << 0, Write = 1 << 1, Run = 1 << 2, Share = 1 << 3, Edit = Read | Write }
const sets: P[] = [P.None, P.Read, P.Edit, P.Read | P.Run, P.Write | P.Run | P.Share];

class File {
  #mode: P = 0; // becomes: #mode: P = P.None
  get mode(): P { console.log("get"); return this.#mode; }
  set mode(mode: P) { console.log("set"); this.#mode = mode; }
}
const file = new File();
const byName: Record<string, P> = {};
const keep = ~P.Run;
for (const set of sets) {
  let mode = set;
  mode |= P.Read | P.Run; // becomes: mode = mode.with(P.Read, P.Run)
  mode &= ~P.Write; // becomes: mode = mode.without(P.Write)
  console.log((mode ^= set)); // becomes: (mode = mode.toggle(set)).value
  mode &= keep; // becomes: mode = P.fromValue(mode.value & keep)
  file.mode |= mode; // becomes: file.mode = file.mode.with(mode)
  byName["a"]! |= set; // becomes: = (byName["a"] ?? P.None).with(set)
  console.log(mode, file.mode, byName["a"]);
}
