/** @style plain */
enum P { None = 0, Read = 1 << 0, Write = 1 << 1, Edit = Read | Write, Run = 1 << 2 }
const sets: P[] = [P.None, P.Read, P.Write, P.Edit, P.Run];

/** @keep */
const icons = { [P.None]: "-", [P.Read]: "r", [P.Write]: "w", [P.Edit]: "e", [P.Run]: "x" };
/** @keep */
const words: Record<P, string> = { ...icons };
const LABELS: Record<P, string> = { [P.None]: "", [P.Read]: "R", [P.Write]: "W", [P.Edit]: "E", [P.Run]: "X" };
const verb = (_: number, flag: P.Read | P.Write): string => (flag === P.Read ? "read" : "write");
const unreachable = (value: never): never => value;

function rank(set: P): number {
  switch (set) { // becomes: switch (set as (typeof P)[keyof typeof P])
    case P.None: return 0;
    case P.Read: case P.Write: return 1;
    case P.Edit: case P.Run: return 2;
  }
}
for (const set of sets) {
  let mode = P.Read;
  mode |= set;
  console.log(icons[set].length, words[set].length, LABELS[set].length, rank(set), P[set].length);
  console.log(P[mode] ?? "unnamed", mode in P);
  if (set !== P.None && set !== P.Edit && set !== P.Run) console.log(verb(0, set));
  switch (set) {
    case P.None: case P.Read: case P.Write: case P.Edit: case P.Run: break;
    default: unreachable(set); // becomes: unreachable(set as never)
  }
}
