enum Level { Off, Low, High }
const [off, high] = [Level.Off, Level.High] as [Level, Level];

function complete(base: number, level: Level | null): number {
  switch (level) { // becomes: switch (level?.name) {
    case null: return -1; // becomes: case undefined: return -1;
    case Level.Off: return base; // becomes: case "Off": return base;
    case Level.Low:
    case Level.High: return base + level;
  }
}
function open(base: number, level: Level | undefined): number {
  switch (level) { // becomes: switch (level) {
    case undefined: return base;
    default: return base + level;
  }
}
console.log(complete(1, null), complete(1, off), complete(1, high), open(1, undefined), open(1, high));
switch (Number("2")) {
  case Level.High: console.log("high"); // becomes: case Level.High.value:
}
