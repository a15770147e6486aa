// Given in chapter 23.
import { isClearSheet } from "../../runtime/support/boundaries";
import { containersAt } from "../../runtime/support/point-in-solid";
import { WHITE, type Color } from "../image/color";
import type { Point } from "../math/tuple";
import { transmittance } from "../reflectance/absorption";
import { throughMedia } from "../reflectance/in-medium";
import { mediaOf } from "../reflectance/media";
import { Patch } from "../reflectance/patch";
import type { World } from "../scene/world";
import type { Computations } from "../shading/computations";
import type { Material } from "../shading/material";
import { keptAbove } from "../shading/shading-normal";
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
import { prepareHit } from "./prepare-hit";
import type { Sampler, Use } from "./sampling/sampler";
import { Sum } from "./statistics";

/** A point at which a path scatters: on a surface, or in the fog. */
export class PathVertex {
  constructor(
    /** The origin of shadow rays and reflected rays. A refracted ray starts at `underPoint`. */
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
  /** Ends a path at its first hit after a bounce that is not specular. */
  readonly isDirect: boolean;
}

/** The state of one path from the camera, and the radiance that it has found so far. */
export class Path {
  /** The product of the weights so far: what radiance along `ray` is worth at the camera. */
  throughput = WHITE;
  bounces = 0;
  /** The pdf with which the last bounce chose `ray`. Infinity for a delta BSDF, and the camera. */
  pdf = Infinity;
  /** The transparent material that `ray` is in. */
  medium: Material | undefined;
  /** Where the path entered each transparent solid that it is in. The innermost is last. */
  private containers: readonly Intersection[];
  protected readonly found = new Sum();

  constructor(
    readonly context: PathContext,
    /** The path's current segment. Its direction has unit length. */
    public ray: Ray,
    private readonly sampler: Sampler,
    private readonly depth = Infinity,
  ) {
    this.containers = containersAt(context.world, ray.origin);
    this.medium = this.containers.at(-1)?.object.material;
  }

  get radiance(): Color {
    return this.found.total;
  }

  /** Whether it may not bounce again. */
  get isAtMaxDepth(): boolean {
    return this.bounces >= this.depth || (this.context.isDirect && this.pdf < Infinity);
  }

  /**
   * The throughput's greatest channel, times η² to undo refraction's scaling, for Russian roulette.
   */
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

  /** Adds `radiance` times `weight` times the throughput to the path's result. */
  addRadiance(radiance: Color, weight: Color): void {
    this.found.add(this.limited(this.throughput.hadamard(weight).hadamard(radiance)));
  }

  /** Multiplies the throughput. */
  attenuate(weight: Color): void {
    this.throughput = this.throughput.hadamard(weight);
  }

  /**
   * The fraction of light that is left after `distance` along `ray`, in the path's fog or medium.
   */
  transmittance(ray: Ray, distance: number): Color {
    if (this.medium && this.containers.some(({ object }) => !object.castsShadow)) {
      return this.transmittanceOutOfMedia(ray, distance);
    }
    const absorption = this.medium?.absorption;
    if (absorption) return transmittance(absorption, distance);
    return this.fog ? WHITE.times(this.fog.transmittance(ray, distance)) : WHITE;
  }

  vertexInFog(t: number, fog: Fog): PathVertex {
    return new PathVertex(this.ray.position(t), new IsotropicPhase(fog.color));
  }

  vertexAt(hit: Intersection): PathVertex {
    const { material } = hit.object;
    const xs = this.isBoundary(hit) ? [...this.containers, hit] : undefined;
    const comps = prepareHit(hit, this.ray, xs);

    const media = xs && mediaOf(hit, xs);
    const n1 = this.indexOf(media?.before);
    const n2 = this.indexOf(media?.after);
    const color = material.colorAt(hit.object, comps.overPoint);
    const patch = new Patch(material, color, comps.normalv, comps.eyev, n1, n2);
    return new PathVertex(
      comps.overPoint,
      bsdfOf(patch, this.context.options.visibleNormals),
      hit,
      comps,
    );
  }

  /** Moves on from a vertex by a BSDF sample: sets the ray, medium, throughput, pdf and bounces. */
  advance(
    { point, hit, comps }: PathVertex,
    { direction, weight, pdf, isTransmission }: BSDFSample,
  ): void {
    if (!hit || !comps) {
      this.ray = new Ray(point, direction);
    } else if (isTransmission) {
      this.ray = new Ray(comps.underPoint, keptAbove(comps.geometricNormal.negate(), direction));
      if (this.isBoundary(hit)) this.passThrough(hit);
    } else {
      this.ray = new Ray(point, keptAbove(comps.geometricNormal, direction));
    }
    this.attenuate(weight);
    this.pdf = pdf;
    this.bounces++;
  }

  /**
   * Gives a function that restores the path's present state, but keeps the radiance added since.
   */
  bookmark(): () => void {
    const state = { ...this };
    return () => void Object.assign(this, state);
  }

  protected indexOf(medium: Material | undefined): number {
    return medium?.refractiveIndex ?? 1;
  }

  protected limited(radiance: Color): Color {
    const { fireflyLimit } = this.context.options;
    return fireflyLimit && this.bounces > 0 ? clampRadiance(radiance, fireflyLimit) : radiance;
  }

  /** Whether the medium changes where the path goes through this hit. */
  private isBoundary({ object }: Intersection): boolean {
    return object.material.transparency > 0 && !isClearSheet(object, !this.medium);
  }

  private passThrough(hit: Intersection): void {
    const others = this.containers.filter(({ object }) => object.solid !== hit.object.solid);
    this.containers = others.length < this.containers.length ? others : [...others, hit];
    this.medium = this.containers.at(-1)?.object.material;
  }

  /** A shadow ray can leave a medium that casts no shadow, and then goes on through the fog. */
  private transmittanceOutOfMedia(ray: Ray, distance: number): Color {
    const { world } = this.context;
    const { left, t } = throughMedia(world, this.containers, ray, distance);
    if (!world.fog || t === distance) return left;
    const inAir = new Ray(ray.position(t), ray.direction);
    return left.times(world.fog.transmittance(inAir, distance - t));
  }
}
