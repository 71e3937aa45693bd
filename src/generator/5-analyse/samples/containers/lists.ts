enum Level { Off, Low, High }
const [off, high] = [Level.Off, Level.High] as [Level, Level];

const levels = [off, high];
const numbers: number[] = [7, ...levels]; // becomes: [7, ...levels.map(({ value }) => value)]
console.log(numbers.concat(levels), Math.max(...levels)); // becomes: numbers.concat(levels.map(({ value }) => value))
const row = { level: high };
console.log(JSON.stringify(row), Object.keys(row)); // becomes: JSON.stringify(row), Object.keys(row)
const count = (_label: string, ...all: Level[]): number => all.length;
console.log(count("", ...[high])); // becomes: count("", ...[high])
