enum Level { Off, Low, High }
const [off, high] = [Level.Off, Level.High] as [Level, Level];

console.log(high + 1, -high, high * off, high << 1); // becomes: high.value + 1, -high.value, high.value * off.value, high.value << 1
