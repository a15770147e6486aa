// Given in chapter 23, for chapter 24's Sobol points.
// JavaScript's bitwise operators work on 32 bits, and take the highest for a sign. `>>> 0` gives the
// same bits as a number from 0 up.

/** The 32 bits in the opposite order. It swaps neighbouring bits, then pairs, and so on. */
export function reverseBits(bits: number): number {
  let x = ((bits >>> 1) & 0x55555555) | ((bits & 0x55555555) << 1);
  x = ((x >>> 2) & 0x33333333) | ((x & 0x33333333) << 2);
  x = ((x >>> 4) & 0x0f0f0f0f) | ((x & 0x0f0f0f0f) << 4);
  x = ((x >>> 8) & 0x00ff00ff) | ((x & 0x00ff00ff) << 8);
  return (x >>> 16) | (x << 16);
}

/**
 * Owen scrambling: flips each bit or not, by a hash of the seed and of all the lower bits. Sums and
 * products do just that, for they carry only upwards. This is Laine and Karras's permutation (2011),
 * with Nathan Vegdahl's constants (2021).
 */
export function owenScramble(digits: number, seed: number): number {
  let x = digits ^ Math.imul(digits, 0x3d20adea);
  x = Math.imul((x + seed) | 0, (seed >>> 16) | 1);
  x ^= Math.imul(x, 0x05526c56);
  return x ^ Math.imul(x, 0x53a22864);
}
