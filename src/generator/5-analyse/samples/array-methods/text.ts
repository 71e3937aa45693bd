enum Level { Off, Low, High }
const [off, high] = [Level.Off, Level.High] as [Level, Level];

const levels = [high, off];
console.log(levels.join("-"), `${levels}`); // becomes: levels.map(({ value }) => value).join("-")
console.log(levels.sort((a, b) => a - b).toString()); // becomes: a.value - b.value
for (const list of [levels, undefined]) console.log(list?.join(), `${list}`); // becomes: `${list?.map(({ value }) => value)}`
enum Sorted { B = "a", A = "b" }
console.log([Sorted.A, Sorted.B].sort()); // obstacle: sort by name
