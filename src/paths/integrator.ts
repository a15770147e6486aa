// Given in chapter 23.
import type { Color } from "../image/color";
import { colorSeen } from "../reflectance/model-shading";
import type { World } from "../scene/world";
import type { Ray } from "../shapes/ray";
import type { Sampler } from "./sampling/sampler";

/** An integrator ignores the options that do not apply to it. */
export interface IntegratorOptions {
  /**
   * The most bounces of a camera ray. Default: 5 in Whitted ray tracing, and no limit on a path.
   */
  depth?: number;
  /** For ambient occlusion: the greatest distance of an occluder. Default: by the scene's size. */
  reach?: number;
  /** Stratifies a pixel's samples in every dimension, with Sobol points. Default: true. */
  stratified?: boolean;
  /** Samples a sky that has bright spots, as well as the lights. Default: true. */
  skySampling?: boolean;
  /** Picks a light by its power, and not each as often as the others. Default: true. */
  byPower?: boolean;
  /** Samples only the visible microfacets of rough metal. Default: true. */
  visibleNormals?: boolean;
  /** Samples every light at each vertex, and not one at random. Default: false. */
  allLights?: boolean;
  /** Follows every part of the first vertex's BSDF, and not one at random. Default: false. */
  split?: boolean;
  /** Adaptive sampling: a pixel ends once its error is this small, such as 0.02. Default: never. */
  adaptive?: number;
  /** Clamps each contribution of radiance after the first bounce to this. Default: no limit. */
  fireflyLimit?: number;
  /** For chapter 25: the fraction, below 1, of first bounces that go to dispersive glass. Default: 0. */
  glassSampling?: number;
}

/** Chapter 23's path tracer alone: it turns off the methods of chapter 24 that are on by default. */
export const PLAIN_SAMPLING: IntegratorOptions = {
  stratified: false,
  skySampling: false,
  byPower: false,
  visibleNormals: false,
};

/** A method of computing the colour along a camera ray. */
export abstract class Integrator {
  /** What `--integrator` calls it. */
  abstract readonly name: string;
  /** Whether its colours are linear radiance, which must be encoded as sRGB for a screen. */
  readonly isLinear: boolean = true;
  /** The samples per pixel, for a camera that does not say. */
  readonly usualSamples: number = 64;

  constructor(readonly options: IntegratorOptions = {}) {
    const { depth = 0, reach, adaptive, fireflyLimit, glassSampling = 0 } = options;
    if (!(depth >= 0)) throw new RangeError(`depth is from 0 up, not ${depth}`);
    if (!(glassSampling >= 0 && glassSampling < 1))
      throw new RangeError(`glassSampling is from 0 to below 1, not ${glassSampling}`);
    for (const [name, value = 1] of Object.entries({ reach, adaptive, fireflyLimit })) {
      if (!(value > 0)) throw new RangeError(`${name} is above 0, not ${value}`);
    }
  }

  /**
   * One estimate of the radiance along a ray with unit direction: pbrt's `Li`. All random numbers
   * come from `sampler`.
   */
  abstract colorAlong(world: World, ray: Ray, sampler: Sampler, depth?: number): Color;

  /** Called before each picture, to drop anything cached about a world that may have changed. */
  forget?(world: World): void;
}

/** Whitted ray tracing: the book's `colorAt`. */
export class WhittedIntegrator extends Integrator {
  readonly name = "whitted";
  override readonly isLinear = false;
  override readonly usualSamples = 1;

  colorAlong(world: World, ray: Ray, _sampler: Sampler, depth?: number): Color {
    return colorSeen(world, ray, depth);
  }
}
