// Given in chapter 18.

/** Gives numbers from 0 up to but not including 1. */
export interface Sequence {
  next(): number;
}

// 2³² divided by the golden ratio. Adding it again and again visits every 32-bit number.
const GOLDEN = 0x9e3779b9;

export const MAX_SEED = 2 ** 32 - 1;

/** Numbers that look random, and are the same every time for the same seed. */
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

/** One 32-bit number for three whole numbers. Any change to them gives an unrelated one. */
export function hashOf(first: number, second: number, third: number): number {
  return scramble(scramble(scramble(first + GOLDEN) + second) + third);
}

/** A quicker `hashOf`, for a `seed` that is already a hash and a small whole number. */
export function deriveSeed(seed: number, number: number): number {
  return scramble((seed + Math.imul(number + 1, GOLDEN)) | 0);
}

/** Each bit that goes in flips about half of those that come out. */
function scramble(bits: number): number {
  const once = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
  const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
  return twice ^ (twice >>> 15);
}
