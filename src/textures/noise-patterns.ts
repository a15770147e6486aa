import type { Color } from "../image/color";
import { point, vector, type Point, type Vector } from "../math/tuple";
import { paintAt, Pattern, TwoPaintPattern, type Paint } from "../patterns/pattern";
import type { TransformOptions } from "../shapes/transformable";
import { mix } from "./color-math";
import { clamp } from "./lerp";
import { fractalNoise, MAX_OCTAVES } from "./noise";

export interface NoiseOptions extends TransformOptions {
  /** How many layers of ever finer detail there are. Default: 1. */
  octaves?: number;
}

/** Clouds of one paint in another. */
export class NoisePattern extends TwoPaintPattern {
  readonly octaves: number;

  constructor(a: Paint, b: Paint, options: NoiseOptions = {}) {
    super(a, b, options);
    this.octaves = octavesIn(options);
  }

  /**
   * Paint `a` where the `fractalNoise` is -0.5 or less, changing linearly into `b` at 0.5 or more.
   * @chapter 19
   */
  colorAt(p: Point): Color {
    const weight = clamp(0.5 + fractalNoise(p, this.octaves), 0, 1);
    return mix(paintAt(this.a, p), paintAt(this.b, p), weight);
  }
}

export interface PerturbedOptions extends NoiseOptions {
  /** About the greatest displacement of a point. Default: 0.25. */
  amount?: number;
  /** About how many noise features there are in one unit. Default: 1. */
  frequency?: number;
}

/** Another pattern, displaced by noise (domain warping). Stripes become marble, and rings wood. */
export class PerturbedPattern extends Pattern {
  readonly amount: number;
  readonly frequency: number;
  readonly octaves: number;

  constructor(
    readonly pattern: Pattern,
    options: PerturbedOptions = {},
  ) {
    super(options);
    this.amount = options.amount ?? 0.25;
    this.frequency = options.frequency ?? 1;
    this.octaves = octavesIn(options);
  }

  /**
   * The inner pattern's colour, at the point that is `amount` times `pushAt` away from this one.
   * @chapter 19
   */
  colorAt(p: Point): Color {
    return paintAt(this.pattern, p.plus(this.pushAt(p).times(this.amount)));
  }

  /** The displacement: three noise values, sampled far apart so that they are uncorrelated. */
  pushAt({ x, y, z }: Point): Vector {
    const { frequency, octaves } = this;
    const noiseFrom = (offset: number): number =>
      fractalNoise(point(x * frequency, y * frequency, z * frequency + offset), octaves);
    return vector(noiseFrom(0), noiseFrom(10.5), noiseFrom(20.25));
  }
}

function octavesIn({ octaves = 1 }: NoiseOptions): number {
  if (Number.isInteger(octaves) && octaves >= 1 && octaves <= MAX_OCTAVES) return octaves;
  throw new RangeError(`octaves is a whole number from 1 to ${MAX_OCTAVES}, not ${octaves}`);
}
