/** The number that the 16 bits of an IEEE 754 half-precision float stand for. */
export function halfToNumber(bits: number): number {
  const sign = bits & 0x8000 ? -1 : 1;
  const exponent = (bits >>> 10) & 0x1f;
  const fraction = bits & 0x3ff;
  if (exponent === 0x1f) return fraction === 0 ? sign * Infinity : NaN;
  return exponent === 0 ? sign * fraction * 2 ** -24 : sign * (0x400 + fraction) * 2 ** (exponent - 25);
}

/** The bits of the nearest half-precision float, ties to even. */
export function numberToHalf(value: number): number {
  if (Number.isNaN(value)) return 0x7e00;
  const sign = value < 0 || Object.is(value, -0) ? 0x8000 : 0;
  const size = Math.abs(value);
  if (size >= 65520) return sign | 0x7c00;
  // The exponent field less one, which is 0 for subnormals too. A significand that rounds up carries into it.
  const exponent = Math.max(0, 31 - Math.clz32(size * 2 ** 14));
  const significand = size * 2 ** (24 - exponent);
  const rounded = Math.round(significand);
  const even = rounded - significand === 0.5 ? rounded & ~1 : rounded;
  return sign | ((exponent << 10) + even);
}
