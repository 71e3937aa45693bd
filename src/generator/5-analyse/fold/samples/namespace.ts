// expect: isWeekend(): boolean {
// expect: static parse(text: string): Day {
// expect: static $parse(
// expect: static readonly FIRST: Day<"Mon"> = Day.Mon;
// expect: private static clean(
// absent: namespace
export enum Day {
  Mon = 1,
  Sat = 6,
}
export namespace Day {
  export const FIRST = Day.Mon;
  function clean(text: string) {
    return text.trim();
  }
  /** Days off. */
  export function isWeekend(day: Day): boolean {
    return day !== FIRST;
  }
  export function parse(text: string): Day {
    return clean(text) === "sat" && isWeekend(Day.Sat) ? Day.Sat : FIRST;
  }
}
console.log(Day.isWeekend(Day.parse(" sat")), Day.parse("x"), Day.FIRST);
