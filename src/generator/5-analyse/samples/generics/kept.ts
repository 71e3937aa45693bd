enum Level { Off, Low, High }
const [off, high] = [Level.Off, Level.High] as [Level, Level];

const last = <T>(list: T[]): T | undefined => list.at(-1);
console.log(last([off, high]) === high); // becomes: last([off, high]) === high
