enum Loaded { A = "a", B = "b" }
class Row {
  kind: Loaded = Loaded.B;
  constructor(json: string) {
    Object.assign(this, JSON.parse(json)); // obstacle: Object.assign copies
  }
}
console.log(new Row('{"kind":"a"}').kind === Loaded.A);

enum Reflected { A = "a", B = "b" }
class Form {
  kind: Reflected = Reflected.B;
  fill(key: string, text: string): this {
    Reflect.set(this, key, text); // obstacle: passes through `Reflect.set`
    return this;
  }
}
console.log(new Form().fill("kind", "a").kind === Reflected.A);

enum Merged { A, B }
const defaults: { kind: Merged } = { kind: Merged.A };
const chosen: { kind: Merged } = { kind: Merged.B };
console.log(`${Object.assign(defaults, chosen).kind}`); // becomes: Object.assign(defaults, chosen).kind.value

enum Patched { A = "a", B = "b" }
const patch = JSON.parse('{"kind":"a"}') as object;
const patched = Object.assign({ kind: Patched.B as Patched }, patch); // obstacle: Object.assign copies
console.log(patched.kind === Patched.A);
