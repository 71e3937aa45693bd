enum Level { Off, Low, High }
const [off, high] = [Level.Off, Level.High] as [Level, Level];

let lit: Level.Low | Level.High = Level.Low;
if (high !== Level.Off) lit = high; // becomes: lit = high as Level<"Low" | "High">
function rank(base: number, level: Level): number {
  if (level === Level.Off) return base;
  if (level === Level.Low || level === Level.High) return base + 1;
  return level satisfies never; // becomes: level as never
}
console.log(lit, rank(1, off), rank(1, high));
