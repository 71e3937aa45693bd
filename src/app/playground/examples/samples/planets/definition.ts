// Rows of one shape give one field for each property.

export enum Planet { Mercury, Venus, Earth, Mars }

interface Body {
  /** In kilograms. */
  mass: number;
  /** In metres. */
  radius: number;
}

const BODIES: Record<Planet, Body> = {
  [Planet.Mercury]: { mass: 3.301e23, radius: 2.44e6 },
  [Planet.Venus]: { mass: 4.867e24, radius: 6.052e6 },
  [Planet.Earth]: { mass: 5.972e24, radius: 6.371e6 },
  [Planet.Mars]: { mass: 6.417e23, radius: 3.39e6 },
};

const G = 6.674e-11;

/** At the surface, in m/s². */
export function gravity(planet: Planet): number {
  return (G * BODIES[planet].mass) / BODIES[planet].radius ** 2;
}

export function jumpHeight(planet: Planet, onEarth: number): number {
  return (onEarth * gravity(Planet.Earth)) / gravity(planet);
}
