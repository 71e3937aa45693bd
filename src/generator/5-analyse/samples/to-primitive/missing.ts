enum Level { Off, High } // without: noUncheckedIndexedAccess
const byUser: Record<string, Level> = {};
const level = byUser["nobody"];
console.log(`${level}`, byUser["nobody"] ?? "none"); // becomes: `${level?.value}`, byUser["nobody"]?.value ?? "none"
class Lamp {
  level!: Level;
}
console.log(new Lamp().level ? "on" : "off"); // becomes: new Lamp().level?.value ?
switch (level) { // becomes: switch (level?.name)
  case Level.High: break;
  default: console.log("other");
}
