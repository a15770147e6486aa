// Owen-scrambled Sobol points, as in Burley's "Practical Hash-based Owen Scrambling" (2020). Every
// random choice of a path uses the sequence's first two dimensions, with a seed of its own.
// A coordinate is made from 32 binary `digits`. Bit 0 is the first after the point, and is worth ½.
import { deriveSeed } from "../../soft-lights/random";
import type { Uv } from "../../textures/uv";
import { owenScramble, reverseBits } from "./bits";

/**
 * The number, from 0 up to 1, that has these digits: bit 0 is worth ½, bit 1 is worth ¼, and so on.
 * @chapter 24
 */
export function radicalInverse(digits: number): number {
  return (reverseBits(digits) >>> 0) / 2 ** 32;
}

/**
 * The digits of Sobol's second dimension: the exclusive or of row i of Pascal's triangle, modulo 2,
 * for each bit i that is set in `index`. As bits, row 0 is 1, and each row r is followed by
 * `r ^ (r << 1)`.
 * @chapter 24
 */
export function sobolDigits(index: number): number {
  // Modulo 2, the triangle is three copies of its own top half, so five steps do for 32 rows.
  let digits = index ^ ((index >>> 1) & 0x55555555);
  digits ^= (digits >>> 2) & 0x33333333;
  digits ^= (digits >>> 4) & 0x0f0f0f0f;
  digits ^= (digits >>> 8) & 0x00ff00ff;
  return digits ^ (digits >>> 16);
}

/**
 * Shuffles the indices, but keeps every aligned run of 2, 4, 8… of them together. It is an
 * `owenScramble` in which each bit depends on the higher bits, and not on the lower.
 * @chapter 24
 */
export function shuffledIndex(index: number, seed: number): number {
  return reverseBits(owenScramble(reverseBits(index), seed));
}

/**
 * The u of `sobolPoint`, for a choice that needs only one number.
 * @chapter 24
 */
export function sobolNumber(index: number, seed: number): number {
  return radicalInverse(owenScramble(shuffledIndex(index, seed), deriveSeed(seed, 0)));
}

/**
 * The point for the `shuffledIndex`. The digits of u are that index itself, and those of v are its
 * `sobolDigits`. Scramble them with the seeds `deriveSeed(seed, 0)` and `deriveSeed(seed, 1)`.
 * @chapter 24
 */
export function sobolPoint(index: number, seed: number): Uv {
  const shuffled = shuffledIndex(index, seed);
  return {
    u: radicalInverse(owenScramble(shuffled, deriveSeed(seed, 0))),
    v: radicalInverse(owenScramble(sobolDigits(shuffled), deriveSeed(seed, 1))),
  };
}
