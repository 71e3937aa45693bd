enum Color { Red = "red", Blue = "blue" }
const [red] = [Color.Red] as [Color];

const { Blue } = Color; // becomes: const { Blue } = Color;
console.log(Blue === red);
enum Walked { A = "a" }
for (const key in Walked) console.log(key); // obstacle: object itself
/** @style plain */
enum Stated { A, B }
console.log(Object.keys(Stated)); // reports: reverse-keys
