enum Level { Off, Low, High }
const [off, high] = [Level.Off, Level.High] as [Level, Level];

enum Color { Red = "red", Blue = "blue" }
const [red] = [Color.Red] as [Color];

console.log(1 in Level, 7 in Level, off, high); // becomes: Level.tryFromValue(7) !== undefined
console.log("Red" in Color, !("values" in Color)); // becomes: Color.tryFromName("Red") !== undefined
console.log(red in { red: 1 }); // becomes: red.value in { red: 1 }
