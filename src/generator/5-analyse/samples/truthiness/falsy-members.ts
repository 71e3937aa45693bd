enum Level { Off, Low, High }
const [off, high] = [Level.Off, Level.High] as [Level, Level];

enum Color { Red = "red", Blue = "blue" }
const [red] = [Color.Red] as [Color];

console.log(!off, Boolean(off), off ? 1 : 2); // becomes: !off.value, Boolean(off.value), off.value ? 1 : 2
if (red) console.log("no member is falsy"); // becomes: if (red) console
if (!red) console.log(`unset: ${red}`); // becomes: ${(red as Color)?.value}
const fallback = off || high; // becomes: off.value ? off : high
const both = off && high; // becomes: off.value ? high : off
console.log(fallback, both);
for (const level of [off, high, null]) console.log(level && "on", level ?? "none");
enum Text { Empty = "", Some = "some" }
for (const text of [Text.Empty, Text.Some, undefined]) console.log(text || "nothing"); // becomes: text?.value || "nothing"
