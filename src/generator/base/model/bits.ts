/** Questions about the bits of a value that is not negative. */

export function widthOf(bits: bigint): number {
  if (bits === 0n) return 0;
  const hex = bits.toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(parseInt(hex.charAt(0), 16));
}

/** The position of the only bit that is set. */
export function soleBitOf(bits: bigint): number | undefined {
  return bits > 0n && (bits & (bits - 1n)) === 0n ? widthOf(bits) - 1 : undefined;
}

export function positionsOf(bits: bigint): number[] {
  return [...bits.toString(2)].reverse().flatMap((digit, bit) => (digit === "1" ? bit : []));
}
