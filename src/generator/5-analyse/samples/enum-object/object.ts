enum Color { Red = "red", Blue = "blue" }
const [red] = [Color.Red] as [Color];

const { Blue } = Color; // becomes: const { Blue } = Color;
import Red = Color.Red; // becomes: const Red = Color.Red;
console.log(Blue === red, Red === red, Red);
enum Walked { A = "a" }
for (const key in Walked) console.log(key); // obstacle: object itself
/** @style plain */
enum Stated { A, B }
console.log(Object.keys(Stated)); // reports: reverse-keys
