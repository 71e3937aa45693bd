/**
 * A body that orbits. See `Kind` and `mass`.
 *
 * Values are rough.
 * @namespace space
 * @json name
 */
export enum Planet {
  /** The first. */
  MERCURY,
  EARTH, // home
  /** @deprecated */
  PLUTO,
  JUPITER,
}

/**
 * @namespace space
 * @json name
 */
export enum Kind {
  ROCK,
  GAS,
  ICE,
}

interface PlanetFields {
  /** In kilograms. */
  mass: number;
  radius: bigint;
  label: string;
  kind: Kind | null;
  moons: readonly string[];
  isDwarf: boolean;
}

const PLANET_FIELDS: Record<Planet, PlanetFields> = {
  [Planet.MERCURY]: {
    mass: 3.303e+23,
    radius: 2439700n,
    label: "Mercury\t\"\\A",
    kind: Kind.ROCK,
    moons: [],
    isDwarf: false,
  },
  [Planet.EARTH]: {
    mass: 5.976e+24,
    radius: 6378140n,
    label: "Earth 2!",
    kind: Kind.ROCK,
    moons: ["Moon"],
    isDwarf: false,
  },
  [Planet.PLUTO]: {
    mass: 1.299999948647522e+22,
    radius: 1n,
    label: "?",
    kind: null,
    moons: [],
    isDwarf: true,
  },
  [Planet.JUPITER]: {
    mass: 1.9e+27,
    radius: 9223372036854775807n,
    label: "Big   one\n",
    kind: Kind.GAS,
    moons: ["Io", "Europa"],
    isDwarf: false,
  },
};

export function weight(planet: Planet, other: number): number {
  return other * PLANET_FIELDS[planet].mass /
    Number(BigInt.asIntN(64, PLANET_FIELDS[planet].radius * PLANET_FIELDS[planet].radius));
}

interface KindFields {
  density: number;
  state: string;
}

const KIND_FIELDS: Record<Kind, KindFields> = {
  [Kind.ROCK]: { density: 5, state: "solid" },
  [Kind.GAS]: { density: 1, state: "GAS" },
  [Kind.ICE]: { density: 1, state: "solid" },
};

/**
 * @namespace space
 * @json name
 */
export enum Bits {
  OCTAL = 15,
  HEX = -1,
  SHIFTED = 31,
  LETTER = 97,
  NARROWED = -56,
  OVERFLOW = -2147483648,
  WIDE = 1099511627776,
  TEXT = 7,
  REAL = 100,
}

/** @as via */
const BITS_VIA: Record<Bits, string> = {
  [Bits.OCTAL]: "int",
  [Bits.HEX]: "int",
  [Bits.SHIFTED]: "int",
  [Bits.LETTER]: "int",
  [Bits.NARROWED]: "int",
  [Bits.OVERFLOW]: "int",
  [Bits.WIDE]: "long",
  [Bits.TEXT]: "seven",
  [Bits.REAL]: "double",
};
