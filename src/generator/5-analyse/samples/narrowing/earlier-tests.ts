enum Level { Off, Low, High }
const [off, high] = [Level.Off, Level.High] as [Level, Level];

const POWERS = { [Level.Low]: 5, [Level.High]: 60 }; // reports: missing-in-table
function draw(base: number, level: Level): number {
  if (level === Level.Off) return base;
  const used: Record<Level.Low | Level.High, number> = { 1: 0, 2: 0 };
  const watts = POWERS[level] + 1; // becomes: level.power! + 1
  const before = used[level]; // becomes: used[(level as Level<"Low" | "High">).value]
  switch (level) { // becomes: switch (level.name as "Low" | "High") {
    case Level.Low: return before;
    case Level.High: return watts;
  }
}
function boxed(isWanted: boolean, level: Level) {
  return isWanted && level === Level.Off ? { level } : undefined; // becomes: { level: level as Level<"Off"> }
}
const box: { level: Level.Off } | undefined = boxed(true, off);
console.log(draw(1, off), draw(1, high), box?.level);
