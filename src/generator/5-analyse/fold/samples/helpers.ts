// expect: pick<T>(items: readonly T[]): T | undefined {
// expect: async load(prefix = "#"): Promise<string> {
// expect: *upTo(): Generator<number> {
// expect: depth(): number {
// expect: (level) => level.depth()
// expect: function shout(level: Level, suffix?: string): string {
// expect: $toString(): string {
// expect: export function outside(level: Level): number {
// absent: @param level
export enum Level {
  Low,
  Mid,
  High,
}
/**
 * Picks an item.
 * @param level Which one.
 * @param items From what.
 */
export function pick<T>(level: Level, items: readonly T[]): T | undefined {
  return items[level];
}
export async function load(level: Level, prefix = "#") {
  return prefix + (await Promise.resolve(depth(level)));
}
export function* upTo(level: Level): Generator<number> {
  for (let step = 0; step <= level; step++) yield step;
}
const lower = (level: Level): Level => (level === Level.High ? Level.Mid : Level.Low);
function depth(level: Level) {
  let steps = 0;
  while (level) {
    level = lower(level);
    steps++;
  }
  return steps;
}
function countDown(level: Level, seen: number[] = [level]): number[] {
  return level === Level.Low ? seen : countDown(lower(level), [...seen, lower(level)]);
}
/** @as loud */
function shout(level: Level, suffix = "!") {
  const text = `first
    second ${Level[level]}`;
  return [1].map(function () {
    return text + level + suffix;
  })[0]!;
}
function toString(level: Level): string {
  return JSON.stringify({ level });
}
/** @keep */
export function outside(level: Level): number {
  return level * 2;
}

const levels = [Level.Low, Level.Mid, Level.High];
const handlers = { shout };
console.log(levels.map(depth), handlers.shout(Level.Mid), typeof load(Level.Low).then);
for (const level of levels) {
  console.log(pick<string>(level, ["a", "b"]), [...upTo(level)], countDown(level));
  console.log(shout(level, "?"), toString(level), outside(level));
}
