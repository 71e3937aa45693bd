import { Planet } from "./generated";

console.table(
  Planet.values.map((planet) => ({
    planet: planet.name,
    gravity: planet.gravity().toFixed(1),
    jump: `${planet.jumpHeight(50).toFixed(0)} cm`,
  })),
);
