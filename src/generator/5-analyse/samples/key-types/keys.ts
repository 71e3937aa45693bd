enum Color { Red = "red", Blue = "blue" }
const [red] = [Color.Red] as [Color];

const counts: Record<Color, number> = { [Color.Red]: 0, [Color.Blue]: 0 }; // becomes: Record<Color["value"], number> = { [Color.Red.value]: 0
counts[red]++; // becomes: counts[red.value]++
const name: keyof typeof Color = "Blue"; // becomes: const name: ColorName
const css: `is-${Color}` = `is-${red}`; // becomes: `is-${Color["value"]}` = `is-${red.value}`
console.log(counts, Color[name], css);
