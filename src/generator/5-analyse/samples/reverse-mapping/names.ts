enum Level { Off, Low, High }
const [off, high] = [Level.Off, Level.High] as [Level, Level];

enum Color { Red = "red", Blue = "blue" }
const [red] = [Color.Red] as [Color];

console.log(Level[off], Level[high].length); // becomes: off.name, high.name.length
console.log(Level[7] ?? "none"); // becomes: Level.tryFromValue(7)?.name ?? "none"
console.log(Color["Red".trim() as keyof typeof Color] === red); // reports: checked-conversion
function read(text: string): string {
  const color = Color[text as keyof typeof Color]; // becomes: Color.tryFromName(text) as Color
  return color ? color : "none";
}
console.log(read("Blue"), read("values"));
