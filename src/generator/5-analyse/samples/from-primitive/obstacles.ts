enum Unknown { A = "a" }
const unknown = "z" as Unknown; // obstacle: "z" is not a member
console.log(unknown);

enum Late { A = "a" }
function isKnown(text: string): boolean {
  const late = text as Late; // obstacle: checked only after
  return Object.values(Late).includes(late);
}
console.log(isKnown("a"), isKnown("z"));

enum Keyed { A }
for (const key of ["0"]) {
  const keyed = key as unknown as Keyed; // obstacle: whose values are numbers
  console.log(keyed === Keyed.A);
}

enum Absent { A }
const absent: Absent | undefined = JSON.parse("{}").kind; // obstacle: may be absent
console.log(absent);
