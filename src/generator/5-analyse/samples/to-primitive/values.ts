enum Level { Off, Low, High }
const [off, high] = [Level.Off, Level.High] as [Level, Level];

enum Color { Red = "red", Blue = "blue" }
const [red] = [Color.Red] as [Color];

console.log(`${red}!`, "#" + high, typeof off, red.toUpperCase()); // becomes: `${red.value}!`, "#" + high.value, typeof off.value, red.value.toUpperCase()
const text: string = red; // becomes: const text: string = red.value;
console.log(text, { [red]: high }); // becomes: { [red.value]: high.value }
for (const optional of [off, undefined]) console.log(optional); // becomes: optional?.value
for (const nullable of [off, null]) console.log(nullable); // becomes: nullable?.value ?? null
for (const either of [off, null, undefined]) console.log(either); // becomes: either && either.value
enum Twice { A, B }
const read = (): Twice | null | undefined => null;
console.log(read()); // obstacle: null or undefined
