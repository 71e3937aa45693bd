enum Color { Red = "red", Blue = "blue" }
const [red] = [Color.Red] as [Color];

const text: string = "blue";
console.log((text as Color) 