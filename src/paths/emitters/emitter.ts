// Given in chapter 23.
import { BLACK, type Color } from "../../image/color";
import type { Point, Vector } from "../../math/tuple";
import { hitsNothing, shadowRayHit } from "../../reflectance/first-hit";
import type { World } from "../../scene/world";
import type { MaterialOptions } from "../../shading/material";
import { Ray } from "../../shapes/ray";
import type { Intersection, Shape } from "../../shapes/shape";
import type { Uv } from "../../textures/uv";

/** How far a hit may be from a sampled point and still be that point, as a fraction of its distance. */
export const DISTANCE_TOLERANCE = 1e-7;

/** A sampled direction towards an emitter. */
export class LightSample {
  constructor(
    readonly direction: Vector,
    /** The direction's pdf, per unit of solid angle. Infinity for a light that no ray can hit. */
    readonly pdf: number,
    /** The distance to the sampled point, if a point was sampled. */
    readonly distance = Infinity,
    /** What the incident radiance is multiplied by. */
    readonly weight = 1 / pdf,
    /** The radiance of the sampled point, if that is known without hitting it. */
    readonly radiance?: Color,
  ) {}
}

export interface IncidentLight {
  readonly radiance: Color;
  readonly distance: number;
}

/** A light source that next-event estimation can sample. */
export interface Emitter {
  /** Samples a direction, from a point of the unit square. `undefined` if it cannot from here. */
  sample(from: Point, square: Uv): LightSample | undefined;

  /** Casts the shadow ray for a sample. `undefined` if the emitter is missed or occluded. */
  incidentLight(world: World, from: Point, sample: LightSample): IncidentLight | undefined;
}

/** A shape with `emission`: pbrt's area light. A ray from BSDF sampling can hit it too. */
export abstract class ShapeEmitter implements Emitter {
  constructor(readonly shape: Shape) {}

  abstract sample(from: Point, square: Uv): LightSample | undefined;

  /**
   * The pdf with which `sample` chooses this ray, which has unit direction and hits the emitter.
   */
  abstract pdf(ray: Ray, hit: Intersection): number;

  /** Whether `hit`, which is on this emitter, is the point that was sampled. */
  protected abstract isSampledPoint(hit: Intersection, sample: LightSample): boolean;

  incidentLight(world: World, from: Point, sample: LightSample): IncidentLight | undefined {
    const { direction, distance, radiance } = sample;
    const ray = new Ray(from, direction);
    if (radiance) {
      // Any hit before the light will do, which is quicker to find than the closest.
      const tMax = distance * (1 - DISTANCE_TOLERANCE);
      return hitsNothing(world, ray, tMax) ? { radiance, distance } : undefined;
    }

    const hit = shadowRayHit(world, ray);
    if (!hit || !this.shape.includes(hit.object) || !this.isSampledPoint(hit, sample))
      return undefined;
    return { radiance: hit.object.material.emission, distance: hit.t };
  }
}

export function emitsLight({ emission = BLACK }: MaterialOptions = {}): boolean {
  return emission.red > 0 || emission.green > 0 || emission.blue > 0;
}
