enum Color { Red = "red", Blue = "blue" }
const [red] = [Color.Red] as [Color];

const counts = { red: 1, blue: 2 };
const colors = Object.keys(counts) as Color[]; // reports: checked-conversion
console.log(colors.indexOf(red)); // becomes: Object.keys(counts).map((key) => Color.fromValue(key))
