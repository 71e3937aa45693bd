enum Field { A }
interface Base { kind: number }
class Derived implements Base { kind = Field.A; } // obstacle: Base and its subtype
console.log(new Derived().kind);

enum Overloaded { A = "a" }
function show(value: Overloaded): string; // obstacle: overload
function show(value: number): string;
function show(value: unknown): string { return `${value}`; }
console.log(show(Overloaded.A));

enum Looped { A }
let each: number;
for (each of [Looped.A]) console.log(each); // obstacle: the loop and its variable

enum Wider { A }
const printer: { print(value: Wider): string } = { print(value: number) { return `${value}`; } }; // obstacle: this method
console.log(printer.print(Wider.A));

enum Guarded { A }
const isRow = (row: unknown): row is { kind: Guarded } => row !== null; // obstacle: this guard vouches
const row: unknown = JSON.parse('{"kind":0}');
if (isRow(row)) console.log(row.kind === Guarded.A);

enum Pushed { A }
const pushed = [];
pushed.push(Pushed.A);
console.log(pushed[0] === Pushed.A); // obstacle: no declared type
