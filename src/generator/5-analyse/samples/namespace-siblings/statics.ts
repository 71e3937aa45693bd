enum Level { Off, High }
namespace Level {
  export const initial: Level = Level.High;
  export function isInitial(level: Level): boolean {
    return level === initial; // becomes: this === Level.initial
  }
}
console.log(Level.isInitial(Level.High), Level.isInitial(Level.Off));
