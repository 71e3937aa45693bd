enum Level { Off, Low, High }
const [off, high] = [Level.Off, Level.High] as [Level, Level];

const read: Level = JSON.parse("1"); // reports: checked-conversion
const named: Level = 2; // becomes: const named: Level = Level.High;
console.log(read === Level.Low, named === high);
console.log([off, high].includes(Number("7"))); // becomes: Level.tryFromValue(Number("7"))!
let level: Level;
let number: number;
number = level = high; // becomes: number = (level = high).value;
level = number = off; // reports: checked-conversion
console.log(level === off, number);
