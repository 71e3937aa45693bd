enum Level { Off, Low, High }
const [off, high] = [Level.Off, Level.High] as [Level, Level];

let level = Level.Off; // becomes: let level: Level = Level.Off;
const list = [Level.Off]; // becomes: const list: Level[] = [Level.Off];
const row = { level: Level.Off }; // becomes: { level: Level.Off as Level }
const set = new Set([Level.Off]); // becomes: new Set<Level>([Level.Off])
const initial = () => Level.Off; // becomes: const initial = (): Level => Level.Off;
const pick = ({ chosen = Level.Off }) => chosen; // becomes: chosen = Level.Off as Level
const low = Level.Low;
const short = { low }; // becomes: { low: low as Level }
let result = initial();
level = result = row.level = short.low = pick({ chosen: high });
list.push(high);
console.log(level, result, row.level, list.length, set.has(off));
const either = (isLow: boolean) => (isLow ? Level.Low : Level.High);
let chosen = either(true); // becomes: let chosen: Level = either(true);
chosen = off;
const EVERY = [Level.Off, Level.Low, Level.High] as const;
console.log(new Set(EVERY).has(high), chosen); // becomes: new Set<Level>(EVERY)
let late;
if (list.length > 1) late = Level.Low; // becomes: late = Level.Low;
else late = off;
console.log(late === low);
