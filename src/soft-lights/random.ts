// Given in chapter 18.

/** Gives numbers from 0 up to but not including 1. */
export interface Sequence {
  next(): number;
}

// 2³² divided by the golden ratio. Adding it again and again visits every 32-bit number.
const GOLDEN = 0x9e3779b9;

export const MAX_SEED = 2 ** 32 - 1;

/**
 * A pseudorandom number generator in the style of SplitMix: a counter, hashed. The same seed always
 * gives the same numbers.
 */
export class Random implements Sequence {
  private state = 0;

  constructor(seed: number) {
    this.restart(seed);
  }

  restart(seed: number): void {
    this.state = scramble(seed);
  }

  next(): number {
    this.state = (this.state + GOLDEN) | 0;
    return (scramble(this.state) >>> 0) / 2 ** 32;
  }
}

/** A 32-bit hash of three integers. */
export function hashOf(first: number, second: number, third: number): number {
  return scramble(scramble(scramble(first + GOLDEN) + second) + third);
}

/** A quicker `hashOf`, for a `seed` that is already a hash and a small integer `index`. */
export function deriveSeed(seed: number, index: number): number {
  return scramble((seed + Math.imul(index + 1, GOLDEN)) | 0);
}

/** An integer hash: flipping any input bit flips about half of the output bits. */
function scramble(bits: number): number {
  const once = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
  const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
  return twice ^ (twice >>> 15);
}
