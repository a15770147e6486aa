// Given in chapter 23.
import { gridFor, type Grid } from "../../lens/strata";
import { deriveSeed, Random } from "../../soft-lights/random";
import type { Uv } from "../../textures/uv";
import { stratifiedNumber, stratifiedPoint } from "./shuffled-strata";

/** Everything that is left to chance. */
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
 * The random numbers of one pixel. Each follows from the sample, the bounce and its use, and not
 * from what was asked before it. So every correct tracer draws the very same grain.
 */
export class Sampler {
  /** Which of the pixel's samples is being taken. */
  index = 0;
  private grid: Grid | undefined = undefined;
  private readonly random = new Random(0);

  constructor(readonly seed: number) {}

  /** From chapter 24 on: makes each run of `count` samples cover every choice evenly. */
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

  /** Gives the seed that all the pixel's samples share for this choice. */
  private begin(use: Use, bounce: number): number {
    const seed = deriveSeed(this.seed, USES * bounce + use);
    this.random.restart((seed + this.index) | 0);
    return seed;
  }
}
