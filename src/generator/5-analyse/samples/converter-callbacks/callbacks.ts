enum Level { Off, Low, High }
const [off, high] = [Level.Off, Level.High] as [Level, Level];

console.log([off, high].filter(Boolean).length); // becomes: filter((member) => Boolean(member.value))
console.log([high, null, undefined].map(String)); // becomes: String(member && member.value)
console.log([high].map(Number)); // becomes: Number(member.value)
