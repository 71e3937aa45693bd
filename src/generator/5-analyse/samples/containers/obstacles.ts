enum Parsed { A }
const parsed = JSON.parse('{"kind":0}') as { kind: Parsed }; // obstacle: unchecked value
console.log(parsed.kind === Parsed.A);

enum Viewed { A = "a" }
const list = [Viewed.A];
const view: readonly string[] = list; // obstacle: is used as `readonly string[]`
list.push(Viewed.A);
console.log(view);

enum Listed { A }
interface Row { kind: Listed }
const row: Row = { kind: Listed.A };
console.log(Object.values(row).join()); // obstacle: leaves here

enum Returned { A }
const source = { read(): Returned { return Returned.A; } };
const call = (from: any): string => `${from.read()}`;
console.log(call(source)); // obstacle: leaves here

enum Asked { A }
type Source = { ask(): Asked };
const asked: Source = { ask: () => Asked.A };
const askUntyped = (from: any): string => `${from.ask()}`;
console.log(askUntyped(asked)); // obstacle: leaves here

enum Handled { A = "a" }
const handlers: Function[] = [];
handlers.push((row: { kind: Handled }) => console.log(row.kind === Handled.A)); // obstacle: leaves here
handlers[0]!(JSON.parse('{"kind":"a"}'));
