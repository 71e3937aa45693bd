/**
 * How loud a message is. See `Sink`.
 * @namespace logs
 * @json serialName
 */
export enum Level {
  /** @alias debug */
  DEBUG, // quiet
  /** @alias info */
  INFO,
  /** @deprecated Use INFO. */
  "NO TICE",
  FATAL,
}

/**
 * @namespace logs
 * @json name
 */
export enum Sink {
  CONSOLE = -1,
  FILE = -6,
  NETWORK = -11,
}

interface LevelFields {
  /** Higher is louder. */
  weight: bigint;
  label: string;
  sink: Sink | null;
  marks: readonly string[];
  colour: string;
  isLoud: boolean;
  serialName: string;
}

const LEVEL_FIELDS: Record<Level, LevelFields> = {
  [Level.DEBUG]: {
    weight: 2n,
    label: "log-3",
    sink: null,
    marks: [],
    colour: "grey",
    isLoud: false,
    serialName: "debug",
  },
  [Level.INFO]: {
    weight: 17n,
    label: "In\"fo $5",
    sink: null,
    marks: [],
    colour: "grey",
    isLoud: true,
    serialName: "info",
  },
  [Level["NO TICE"]]: {
    weight: 4294967295n,
    label: "a\\b",
    sink: Sink.FILE,
    marks: ["!", "\n"],
    colour: "red",
    isLoud: true,
    serialName: "NO TICE",
  },
  [Level.FATAL]: {
    weight: 9223372036854775806n,
    label: "log-9223372036854775807",
    sink: null,
    marks: [],
    colour: "grey",
    isLoud: true,
    serialName: "FATAL",
  },
};

export function format(level: Level, message: string): string {
  return `${LEVEL_FIELDS[level].label}: ${message}`;
}

/** @as port */
const SINK_PORT: Record<Sink, number | null> = {
  [Sink.CONSOLE]: null,
  [Sink.FILE]: null,
  [Sink.NETWORK]: 514,
};
