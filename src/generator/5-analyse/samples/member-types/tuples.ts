enum Color { Red = "red", Blue = "blue" }
const [red] = [Color.Red] as [Color];

const SHOWN = [Color.Red, Color.Blue] as const;
type Shown = (typeof SHOWN)[number]; // becomes: Color<(typeof SHOWN)[number]["name"]>
const shown: Shown = red;
const fixed = { color: Color.Red as const }; // becomes: { color: Color.Red }
console.log(SHOWN.indexOf(shown), fixed.color); // becomes: (SHOWN as readonly Color[]).indexOf(shown)
