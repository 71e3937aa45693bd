// Every helper here can be worked out for each member.

/** @namespace Helpers */
export enum Day { Mon, Tue, Sat = 5, Sun }

const WEEKEND = [Day.Sat, Day.Sun];
const RATE = 1.25;
const ROWS = new Map([
  [Day.Mon, { shift: 8, names: ["a"] }],
  [Day.Sat, { shift: 4, names: [] }],
]);

export const isWeekend = (day: Day) => WEEKEND.includes(day);
export const isFirst = (day: Day) => !day;
export const isLate = (day: Day) => day > Day.Tue && day !== Day.Sun;
export const hours = (day: Day) => ROWS.get(day)?.shift ?? 0;
export const pay = (day: Day) => -hours(day) * (isWeekend(day) ? RATE : 1) / 3;
export const text = (day: Day) => "day " + day + `/${isFirst(day)}`;
export const orTwo = (day: Day): number => day || 2;
export const around = (day: Day): Day[] => [day, ...WEEKEND];

export function next(day: Day): Day | undefined {
  if (day === Day.Mon) return Day.Tue;
  else if (day === Day.Tue) {
    const later = Day.Sat;
    return later;
  }
}

export function mood(day: Day): string | number {
  switch (day) {
    case Day.Mon:
      break;
    default:
    case Day.Sat:
      if (isWeekend(day)) return 10;
    case Day.Sun:
      return "calm";
  }
  return "slow";
}
