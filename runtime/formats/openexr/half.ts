// Half-precision floats, held as 16-bit integers: a sign, 5 bits of exponent and 10 of mantissa.

export const LARGEST_HALF = 65_504;
const INFINITY = 0x7c00;

/** The value of each half. */
export const HALF_VALUES = new Float32Array(0x10000);
for (let bits = 0; bits < 0x8000; bits++) {
  const [exponent, mantissa] = [bits >> 10, bits & 0x3ff];
  const finite = exponent ? (1024 + mantissa) * (1 << exponent) : 2 * mantissa;
  HALF_VALUES[bits] = bits < INFINITY ? finite / 2 ** 25 : mantissa ? NaN : Infinity;
  HALF_VALUES[bits + 0x8000] = -HALF_VALUES[bits];
}

const float = new Float32Array(1);
const floatBits = new Int32Array(float.buffer);

/** The nearest half, with ties to even. */
export function toHalf(value: number): number {
  // The factor is the difference between the biases of the two exponents.
  float[0] = Math.abs(value) * 2 ** -112;
  const bits = floatBits[0];
  const rounded = (bits + 0xfff + ((bits >> 13) & 1)) >>> 13;
  return Math.min(rounded, INFINITY) | (value < 0 ? 0x8000 : 0);
}
