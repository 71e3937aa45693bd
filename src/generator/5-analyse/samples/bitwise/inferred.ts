enum P { None = 0, Read = 1 << 0, Write = 1 << 1, Run = 1 << 2, Share = 1 << 3, Edit = Read | Write }
const sets: P[] = [P.None, P.Read, P.Edit, P.Read | P.Run, P.Write | P.Run | P.Share];

const both = P.Read | P.Run; // becomes: const both = P.of(P.Read, P.Run);
const shown = P.Read | P.Share; // becomes: const shown = P.of(P.Read, P.Share).value;
function modeOf(canRead: boolean, canRun: boolean) {
  let mode = 0; // becomes: let mode = P.None;
  if (canRead) mode |= P.Read;
  if (canRun) mode = mode | P.Run;
  return mode; // becomes: return mode;
}
function withRun(set: P) { // becomes: withRun(): P {
  return set | P.Run;
}
const optional = sets.length > 2 ? P.Run : 0; // becomes: sets.length > 2 ? P.Run : P.None;
console.log(sets.length & optional);
let counted = P.Read | P.Write; // becomes: let counted = P.of(P.Read, P.Write).value;
counted++;
const joined: P = sets.reduce((all, set) => all | set, 0); // becomes: sets.reduce((all, set) => all.with(set), P.None)
const files = sets.map((mode) => ({ mode }));
const common = files.reduce((all, file) => all ^ file.mode, 0); // becomes: all.toggle(file.mode), P.None)
console.log(modeOf(true, true) === both, modeOf(false, true) & both, withRun(P.Read) === both);
console.log(`${shown}`, counted & P.Run, joined, common & joined, { both });
