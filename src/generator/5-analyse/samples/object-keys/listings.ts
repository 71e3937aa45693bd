enum Level { Off, Low, High }
const [off, high] = [Level.Off, Level.High] as [Level, Level];

enum Color { Red = "red", Blue = "blue" }
const [red] = [Color.Red] as [Color];

for (const color of Object.values(Color)) console.log(color === red); // becomes: of Color.values)
for (const [name, color] of Object.entries(Color)) console.log(name, color); // becomes: [member.name, member]
const names = Object.keys(Color); // becomes: [...Color.names] as string[]
names.push("Other");
console.log(names, Object.values<string>(Color).includes("red")); // becomes: Color.values.map(({ value }): string => value)
console.log(Object.keys(Level).filter((key) => isNaN(Number(key))).join()); // becomes: Level.names.join()
console.log(Object.values(Level).filter((each) => typeof each === "number").indexOf(high), off); // becomes: Level.values.indexOf(high)
