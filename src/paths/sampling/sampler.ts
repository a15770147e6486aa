// Given in chapter 23.
import { gridFor, type Grid } from "../../lens/strata";
import { deriveSeed, Random } from "../../soft-lights/random";
import type { Uv } from "../../textures/uv";
import { stratifiedNumber, stratifiedPoint } from "./shuffled-strata";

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
 * what was asked for before it. So every correct tracer draws the same noise.
 */
export class Sampler {
  /** Which of the pixel's samples is being taken. */
  index = 0;
  private grid: Grid | undefined = undefined;
  private readonly random = new Random(0);

  constructor(readonly seed: number) {}

  /** From chapter 24 on: stratifies every dimension over each run of `count` samples. */
  stratify(count: number): void {
    this.grid = count > 1 ? gridFor(count) : undefined;
  }

  /** From 0 up to but not including 1. */
  number(use: Use, bounce = 0): number {
    const { grid, random, index } = this;
    const seed = this.begin(use, bounce);
    return grid ? stratifiedNumber(grid.columns * grid.rows, index, seed, random) : random.next();
  }

  /** A point of the unit square. */
  square(use: Use, bounce = 0): Uv {
    const { grid, random, index } = this;
    const seed = this.begin(use, bounce);
    return grid
      ? stratifiedPoint(grid, index, seed, random)
      : { u: random.next(), v: random.next() };
  }

  /** Restarts `random` for this dimension, and gives the seed that all samples have for it. */
  private begin(use: Use, bounce: number): number {
    const seed = deriveSeed(this.seed, USES * bounce + use);
    this.random.restart((seed + this.index) | 0);
    return seed;
  }
}
