/**
 * The functions that a definition needs for what JavaScript has no operator for. The generator knows
 * them by their text, whatever their names, and gives other languages their own way back.
 */

/** Each without `function` and its name. */
export const SUPPORT = {
  nonZero: {
    doc: "A whole number cannot be divided by zero.",
    code: `(divisor: number): number {
  if (divisor === 0) throw new RangeError("Division by zero");
  return divisor;
}`,
  },
  required: {
    doc: "Gives a value that must be there.",
    code: `<T>(value: T | null | undefined): T {
  if (value === null || value === undefined) throw new TypeError("The value is null");
  return value;
}`,
  },
  toInt: {
    doc: "Cuts off the fraction, and stays within 32 bits.",
    code: `(value: number): number {
  return Math.max(-(2 ** 31), Math.min(value, 2 ** 31 - 1)) | 0;
}`,
  },
  toLong: {
    doc: "Cuts off the fraction, and stays within 64 bits.",
    code: `(value: number): bigint {
  if (value >= 2 ** 63) return 2n ** 63n - 1n;
  return BigInt(Math.trunc(Math.max(value, -(2 ** 63))) || 0);
}`,
  },
  equalsIgnoreCase: {
    doc: "Whether two texts differ in letter case at most.",
    code: `(a: string, b: string | null): boolean {
  const folded = (text: string): string => text.toUpperCase().toLowerCase();
  return a.length === b?.length && folded(a) === folded(b);
}`,
  },
  jvmText: {
    doc: "Spells a number as the JVM does: `1.0`, or `1.0E7`.",
    code: `(value: number): string {
  if (Object.is(value, -0)) return "-0.0";
  const size = Math.abs(value);
  const isPlain = size === 0 || (size >= 1e-3 && size < 1e7);
  const text = isPlain ? String(value) : value.toExponential().replace(/e\\+?/, "E");
  return text.replace(/^-?\\d+(?=E|$)/, "$&.0");
}`,
  },
} as const;

export type SupportName = keyof typeof SUPPORT;

/** The aliases that tell other languages a whole number from a double. */
export const ALIASES = { int: "number", long: "bigint" } as const;

/** `code` is what follows the name of a function. */
export function supportWith(code: string): SupportName | undefined {
  const bare = (text: string): string => text.replace(/[\s;]/g, "").replaceAll("'", '"');
  return (Object.keys(SUPPORT) as SupportName[]).find(
    (name) => bare(SUPPORT[name].code) === bare(code),
  );
}
