enum Level { Off, Low, High }
const [off, high] = [Level.Off, Level.High] as [Level, Level];

const one: Level.Low = Level.Low; // becomes: const one: Level<"Low">
const some: (Level.Off | Level.Low)[] = [one]; // becomes: Level<"Off" | "Low">[]
const rest: Exclude<Level, Level.Off> = Level.High; // becomes: Level<Exclude<LevelName, "Off">>
const any: (typeof Level)[keyof typeof Level] = off; // becomes: const any: Level = off
console.log(some.length, rest === high, any);
