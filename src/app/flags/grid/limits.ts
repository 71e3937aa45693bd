/** Where a common kind of number runs out. */
export interface Limit {
  /** How many bits fit, which is also the first bit that does not. */
  readonly bits: number;
  readonly breaks: string;
}

export const LIMITS: readonly Limit[] = [
  { bits: 31, breaks: "Bit 31 is a sign: JavaScript’s | and &, and an SQL INT, turn negative." },
  { bits: 32, breaks: "JavaScript’s | and & drop higher bits, and 1 << 32 is 1. Use a bigint." },
  { bits: 53, breaks: "A number rounds low bits away, in JSON.parse too. Send a string." },
  { bits: 64, breaks: "No C# ulong, Java long or SQL BIGINT holds more. Store the id." },
];
