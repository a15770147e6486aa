// Given in chapter 23.
import { deriveSeed, Random } from "../../soft-lights/random";
import type { Uv } from "../../textures/uv";
import { sobolNumber, sobolPoint } from "./sobol";

/** What a random number is used for. With the bounce, this picks a dimension of the sample. */
export const FOR = {
  pixel: 0,
  lens: 1,
  time: 2,
  wavelength: 3,
  fog: 4,
  whichLight: 5,
  onLight: 6,
  direction: 7,
  survival: 8,
} as const;
export type Use = (typeof FOR)[keyof typeof FOR];

const USES = Object.keys(FOR).length;

/**
 * The random numbers of one pixel. Each depends on the sample, the bounce and its use, and not on
 * what was asked for before it. So correct tracers with the same warps draw the same noise.
 */
export class Sampler {
  /** Which of the pixel's samples is being taken. */
  index = 0;
  private isStratified = false;
  private readonly random = new Random(0);

  constructor(readonly seed: number) {}

  /**
   * From chapter 24 on: takes the numbers from Sobol points. Those are well spread however many are
   * taken, so the count makes no difference.
   */
  stratify(_count?: number): void {
    this.isStratified = true;
  }

  /** From 0 up to but not including 1. */
  number(use: Use, bounce = 0): number {
    const seed = this.seedFor(use, bounce);
    return this.isStratified ? sobolNumber(this.index, seed) : this.randomFor(seed).next();
  }

  /** A point of the unit square. */
  square(use: Use, bounce = 0): Uv {
    const seed = this.seedFor(use, bounce);
    if (this.isStratified) return sobolPoint(this.index, seed);
    const random = this.randomFor(seed);
    return { u: random.next(), v: random.next() };
  }

  /** The seed that all of the pixel's samples have for one dimension. */
  private seedFor(use: Use, bounce: number): number {
    return deriveSeed(this.seed, USES * bounce + use);
  }

  private randomFor(seed: number): Random {
    this.random.restart((seed + this.index) | 0);
    return this.random;
  }
}
