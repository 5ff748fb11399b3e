const bits = new DataView(new ArrayBuffer(16));

/** How many steps from one double to the next lead from a to b. */
export function ulpsBetween(a: number, b: number): number {
  bits.setFloat64(0, Math.abs(a));
  bits.setFloat64(8, Math.abs(b));
  const side = a < 0 === b < 0 ? -1 : 1;
  const high = bits.getUint32(0) + side * bits.getUint32(8);
  return Math.abs(high * 2 ** 32 + (bits.getUint32(4) + side * bits.getUint32(12)));
}

/** The gap between |x| and the next double above it. */
export function ulpOf(x: number): number {
  bits.setFloat64(0, Math.abs(x));
  return 2 ** (Math.max(bits.getUint16(0) >>> 4, 1) - 1075);
}
