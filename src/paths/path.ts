// Given in chapter 23.
import { hitsUpTo } from "../bvh/hits";
import { WHITE, type Color } from "../image/color";
import type { Point } from "../math/tuple";
import { transmittance } from "../reflectance/absorption";
import { mediaAt } from "../reflectance/media";
import { Patch } from "../reflectance/patch";
import type { World } from "../scene/world";
import { prepareComputations, type Computations } from "../shading/computations";
import type { Material } from "../shading/material";
import { Ray } from "../shapes/ray";
import type { Intersection } from "../shapes/shape";
import { maxComponent } from "../textures/color-math";
import type { Uv } from "../textures/uv";
import type { BSDF, BSDFSample } from "./bsdfs/bsdf";
import { bsdfOf } from "./bsdfs/from-material";
import { IsotropicPhase } from "./bsdfs/isotropic-phase";
import type { Emitters } from "./emitters/emitters";
import { clampRadiance } from "./fireflies";
import type { Fog } from "./fog";
import type { IntegratorOptions } from "./integrator";
import type { Sampler, Use } from "./sampling/sampler";
import { Sum } from "./statistics";

/** A place where a path may turn: on a shape, or in the fog. */
export class PathVertex {
  constructor(
    /** Where rays start from, unless they go through. */
    readonly point: Point,
    readonly bsdf: BSDF,
    readonly hit?: Intersection,
    readonly comps?: Computations,
  ) {}
}

/** What all the paths of a picture have in common. */
export interface PathContext {
  readonly world: World;
  readonly emitters: Emitters;
  readonly options: IntegratorOptions;
  /** Ends a path at the first thing that it hits after a bounce that is not sharp. */
  readonly isDirect: boolean;
}

/** One walk from the camera, and the light that it has found so far. */
export class Path {
  /** What light that arrives along `ray` counts for, once it has come all the way to the camera. */
  throughput = WHITE;
  bounces = 0;
  /** How likely the last bounce was to choose `ray`. Infinity for a sharp one, and for the camera. */
  pdf = Infinity;
  /** The clear material that `ray` is in. */
  medium: Material | undefined = undefined;
  /** The clear surfaces that it has gone through. Unknown until it meets one. */
  private crossings: readonly Intersection[] | undefined = undefined;
  protected readonly found = new Sum();

  constructor(
    readonly context: PathContext,
    /** The stretch that is being followed. Its direction has unit length. */
    public ray: Ray,
    private readonly sampler: Sampler,
    private readonly depth = Infinity,
  ) {}

  get radiance(): Color {
    return this.found.total;
  }

  /** Whether it may not bounce again. */
  get isAtMaxDepth(): boolean {
    return this.bounces >= this.depth || (this.context.isDirect && this.pdf < Infinity);
  }

  /** The greatest share of any light that can still reach the camera. Glass only lends some away. */
  get strength(): number {
    return maxComponent(this.throughput) * (this.medium?.refractiveIndex ?? 1) ** 2;
  }

  /** The fog that `ray` goes through. There is none inside glass. */
  get fog(): Fog | undefined {
    return this.medium ? undefined : this.context.world.fog;
  }

  /** A random number from 0 to 1. It stays the same until the next bounce. */
  number(use: Use): number {
    return this.sampler.number(use, this.bounces);
  }

  /** A random point of the unit square. It stays the same until the next bounce. */
  square(use: Use): Uv {
    return this.sampler.square(use, this.bounces);
  }

  /** Adds `share` of the light from `source`, times the throughput. */
  addRadiance(source: Color, share: Color): void {
    this.found.add(this.limited(this.throughput.hadamard(share).hadamard(source)));
  }

  /** Multiplies the throughput. */
  attenuate(share: Color): void {
    this.throughput = this.throughput.hadamard(share);
  }

  /** The share of light that is left after `distance` along a ray from here, through fog or glass. */
  transmittance(ray: Ray, distance: number): Color {
    const absorption = this.medium?.absorption;
    if (absorption) return transmittance(absorption, distance);
    return this.fog ? WHITE.times(this.fog.transmittance(ray, distance)) : WHITE;
  }

  vertexInFog(t: number, fog: Fog): PathVertex {
    return new PathVertex(this.ray.position(t), new IsotropicPhase(fog.color));
  }

  vertexAt(hit: Intersection): PathVertex {
    const { material } = hit.object;
    const isClear = material.transparency > 0;
    if (isClear) this.crossings ??= hitsUpTo(hit, this.context.world, this.ray).slice(0, -1);
    const xs = isClear ? [...(this.crossings ?? []), hit] : undefined;
    const comps = prepareComputations(hit, this.ray, xs);

    const media = isClear ? mediaAt(comps) : undefined;
    const n1 = this.indexOf(media?.before);
    const n2 = this.indexOf(media?.after);
    const color = material.colorAt(hit.object, comps.overPoint);
    const patch = new Patch(material, color, comps.normalv, comps.eyev, n1, n2);
    return new PathVertex(comps.overPoint, bsdfOf(patch), hit, comps);
  }

  /** Goes on from `stop`: sets the ray, the throughput, the density and the count of bounces. */
  advance(
    { point, hit, comps }: PathVertex,
    { direction, weight, pdf, isTransmission }: BSDFSample,
  ): void {
    let origin = point;
    if (isTransmission && hit && comps) {
      origin = comps.underPoint;
      this.medium = mediaAt(comps).after;
      this.crossings = [...(this.crossings ?? []), hit];
    }
    this.ray = new Ray(origin, direction);
    this.attenuate(weight);
    this.pdf = pdf;
    this.bounces++;
  }

  /** Gives a function that brings the path back to where it is now. It keeps the light found since. */
  bookmark(): () => void {
    const state = { ...this };
    return () => void Object.assign(this, state);
  }

  protected indexOf(medium: Material | undefined): number {
    return medium?.refractiveIndex ?? 1;
  }

  protected limited(light: Color): Color {
    const { fireflyLimit } = this.context.options;
    return fireflyLimit && this.bounces > 0 ? clampRadiance(light, fireflyLimit) : light;
  }
}
