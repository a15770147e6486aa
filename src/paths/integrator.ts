// Given in chapter 23.
import type { Color } from "../image/color";
import { colorAt } from "../scene/color-at";
import type { World } from "../scene/world";
import type { Ray } from "../shapes/ray";
import type { Sampler } from "./sampling/sampler";

/** Each integrator heeds those that mean something to it. */
export interface IntegratorOptions {
  /** How many times a camera's ray may bounce. Default: 5 by the book's method, and no limit on a path. */
  depth?: number;
  /** How far away something can be and still darken ambient occlusion. Default: by the scene's size. */
  reach?: number;
  /** Spreads a pixel's samples evenly over every choice. Default: true. */
  stratified?: boolean;
  /** Aims at every lamp from each hit, and not at one by chance. Default: false. */
  allLights?: boolean;
  /** Follows every part of the first surface, and not one by chance. Default: false. */
  split?: boolean;
  /** Ends a pixel early once its error is this small, such as 0.02. Default: never. */
  adaptive?: number;
  /** The most that light may add to a sample after a bounce. Default: no limit. */
  fireflyLimit?: number;
}

/** One way to find the colour along a camera's ray. */
export abstract class Integrator {
  /** What `--integrator` calls it. */
  abstract readonly name: string;
  /** Whether its colours are amounts of light, which a screen needs in sRGB. */
  readonly isLinear: boolean = true;
  /** For a camera that does not say how many to take. */
  readonly usualSamples: number = 64;

  constructor(readonly options: IntegratorOptions = {}) {
    const { depth = 0, reach, adaptive, fireflyLimit } = options;
    if (!(depth >= 0)) throw new RangeError(`depth is from 0 up, not ${depth}`);
    for (const [name, value = 1] of Object.entries({ reach, adaptive, fireflyLimit })) {
      if (!(value > 0)) throw new RangeError(`${name} is above 0, not ${value}`);
    }
  }

  /** One estimate, for a ray with unit direction. `sampler` has all that is left to chance. */
  abstract colorAlong(world: World, ray: Ray, sampler: Sampler, depth?: number): Color;

  /** Hears that a new picture begins, so that what it knew of the world may be out of date. */
  forget?(world: World): void;
}

/** The book's method. */
export class WhittedIntegrator extends Integrator {
  readonly name = "whitted";
  override readonly isLinear = false;
  override readonly usualSamples = 1;

  colorAlong(world: World, ray: Ray, _sampler: Sampler, depth?: number): Color {
    return colorAt(world, ray, depth);
  }
}
