const show = <T>(value: T): string => `${value}`;
const relay = <T>(value: T): string => show(value);
enum Relayed { A }
console.log(relay(Relayed.A)); // obstacle: relay treats it as a plain value

const join = <T>(list: T[]): string => list.join();
enum Joined { A }
console.log(join([Joined.A])); // obstacle: join treats it

const startsTruthy = <T>(list: T[]): boolean => !!list[0];
enum Tested { A }
console.log(startsTruthy([Tested.A])); // obstacle: startsTruthy treats it

class Box<T> {
  value: T;
  constructor(value: T) { this.value = value; }
  show(): string { return String(this.value); }
}
enum Boxed { A }
console.log(new Box(Boxed.A).show()); // obstacle: Box treats it

declare function structuredClone<T>(value: T): T;
enum Cloned { A }
console.log(structuredClone({ kind: Cloned.A }).kind === Cloned.A); // obstacle: structuredClone
