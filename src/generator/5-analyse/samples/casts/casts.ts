enum Color { Red = "red", Blue = "blue" }
const [red] = [Color.Red] as [Color];

const text: string = "blue";
console.log((text as Color) === Color.Red); // becomes: (text as Color["value"]) === Color.Red.value
console.log((red as string).length); // becomes: (red.value as string).length
const literal = "red" as Color; // becomes: const literal = Color.Red;
console.log(literal === red, red satisfies Color); // becomes: (red satisfies Color).value
