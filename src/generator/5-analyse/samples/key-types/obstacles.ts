enum Signal { Open = "open" }
interface Listeners { [Signal.Open]: () => number } // obstacle: event map
const listeners: Listeners = { open: () => 1 };
enum Mapped { A = "a" }
type Boxes = { [Key in Mapped]: Key[] }; // obstacle: depends on which member
const boxes: Boxes = { a: [] };
console.log(listeners[Signal.Open](), boxes.a.length);
