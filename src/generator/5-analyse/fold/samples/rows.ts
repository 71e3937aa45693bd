// expect: /** In kilograms. */
// expect: readonly moon: string | undefined;
// expect: // Ours.
// expect: (G * this.mass) / this.radius ** 2
// absent: interface Facts
// absent: PLANETS
export enum Planet {
  Earth,
  Venus,
}
const G = 6.674e-11;
const EARTH_MASS = 5.97e24;
interface Facts {
  /** In kilograms. */
  mass: number;
  radius: number;
  moon?: string;
  greet(name: string): string;
}
const PLANETS: Record<Planet, Facts> = {
  // Ours.
  [Planet.Earth]: { mass: EARTH_MASS, radius: 6.37e6, moon: "Moon", greet: (name) => `Hi ${name}` },
  [Planet.Venus]: {
    mass: 0.815 * EARTH_MASS,
    radius: 6.05e6,
    greet(name) {
      return `Hot, ${name}`;
    },
  },
};
export function gravity(planet: Planet): number {
  return (G * PLANETS[planet].mass) / PLANETS[planet].radius ** 2;
}
for (const planet of [Planet.Earth, Planet.Venus]) {
  const { mass, moon: satellite } = PLANETS[planet];
  const facts = PLANETS[planet];
  console.log(gravity(planet), mass, satellite, facts.radius, PLANETS[planet].greet("you"));
}
