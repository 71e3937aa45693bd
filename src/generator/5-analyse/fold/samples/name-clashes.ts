// expect: readonly $name: string;
// expect: readonly colorLabel: string;
// expect: label(): string {
// expect: readonly hex: Name;
// expect: class Color<out TName
export enum Color {
  Red,
  Blue,
}
type Name = string;
const COLOR_NAMES: Record<Color, string> = { [Color.Red]: "red", [Color.Blue]: "blue" };
const labels: Record<Color, string> = { [Color.Red]: "Red", [Color.Blue]: "Blue" };
/** @as hex */
const RGB: Record<Color, Name> = { [Color.Red]: "#f00", [Color.Blue]: "#00f" };
function label(color: Color): string {
  return `${labels[color]} ${COLOR_NAMES[color]}`;
}
console.log(label(Color.Blue), RGB[Color.Red]);
