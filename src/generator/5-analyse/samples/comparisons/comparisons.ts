enum Level { Off, Low, High }
const [off, high] = [Level.Off, Level.High] as [Level, Level];

console.log(off === 0, 2 !== high); // becomes: off === Level.Off, Level.High !== high
console.log(off < high, high >= Level.Low); // becomes: off.value < high.value, high.value >= Level.Low.value
console.log(off === high, off == null); // becomes: off === high, off == null
console.log(high === Number("2")); // becomes: high.value === Number("2")
console.log(off === 0 && high === 2 ? 1 : 2); // becomes: (off === Level.Off && high === Level.High ? 1 : 2)
enum Hidden { A, B }
const isB = (Hidden: string, each: Hidden): boolean => each === 1 && Hidden !== ""; // obstacle: hides the enum
console.log(isB("x", Hidden.B));
enum Backwards { First = 9, Second = 1 }
console.log(Backwards.First < Backwards.Second);
