enum Color { Red = "red", Blue = "blue" }
const [red] = [Color.Red] as [Color];

const COLOR_LABELS: Record<Color, string> = { [Color.Red]: "Stop", [Color.Blue]: "Calm" };
const COLOR_OPPOSITES: Record<Color, Color> = { [Color.Red]: Color.Blue, [Color.Blue]: Color.Red };
const hints: Partial<Record<Color, string>> = { [Color.Red]: "hot" }; // without: noUncheckedIndexedAccess
let calls = 0;
const next = (): Color => (calls++ ? Color.Blue : red);
console.log(COLOR_LABELS[next()], hints[next()] ?? "none", calls); // becomes: next().label, next().hint ?? "none"
console.log(red in hints); // becomes: red.hint !== undefined
if (!red) console.log(COLOR_LABELS[red]); // becomes: (red as Color).label
const text = (base: string, color: Color): string => base + (color || COLOR_LABELS[color]);
const same = (_base: string, color: Color): Color => color || COLOR_OPPOSITES[color]; // becomes: color || (color as Color).opposite
console.log(text("", red), same("", red));
const none: Color[] = [];
console.log(COLOR_LABELS[none[0]]); // becomes: none[0]?.label
