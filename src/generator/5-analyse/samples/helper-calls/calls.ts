enum Level { Off, Low, High }
const [off, high] = [Level.Off, Level.High] as [Level, Level];

function plus(level: Level, amount = 10): number { return level + amount; }
const seen = <T>(label: string, value: T): T => (console.log(label), value);
console.log(plus(high), plus(1, 2)); // becomes: high.plus(), Level.Low.plus(2)
console.log(plus(seen("first", off), seen("second", 1))); // becomes: seen("first", off).plus(seen("second", 1))
console.log(plus(off ? off : high)); // becomes: (off.value ? off : high).plus()
console.log([high, high].map(plus)); // becomes: map((level, amount) => level.plus(amount))
