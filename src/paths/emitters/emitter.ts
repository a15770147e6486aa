// Given in chapter 23.
import { BLACK, type Color } from "../../image/color";
import type { Point, Vector } from "../../math/tuple";
import { firstHit } from "../../reflectance/first-hit";
import type { World } from "../../scene/world";
import type { MaterialOptions } from "../../shading/material";
import { Ray } from "../../shapes/ray";
import type { Intersection, Shape } from "../../shapes/shape";
import type { Uv } from "../../textures/uv";

/** A direction in which a lamp may be seen. */
export class LightSample {
  constructor(
    readonly direction: Vector,
    /** How likely it was, for each unit of solid angle. Infinity for a lamp that no bounce can hit. */
    readonly pdf: number,
    /** How far away the chosen point is, if a point was chosen. */
    readonly distance = Infinity,
    /** What the light from there counts for. */
    readonly weight = 1 / pdf,
  ) {}
}

export interface IncidentLight {
  readonly radiance: Color;
  readonly distance: number;
}

/** Anything that gives light and can be aimed at. */
export interface Emitter {
  /** A direction for a point of the unit square. Nothing if the lamp cannot be aimed at from here. */
  sample(from: Point, square: Uv): LightSample | undefined;

  /** What arrives from that direction. Nothing if the lamp is missed, or hidden. */
  incidentLight(world: World, from: Point, aim: LightSample): IncidentLight | undefined;
}

/** A shape that glows. A bounce can find it too. */
export abstract class ShapeEmitter implements Emitter {
  constructor(readonly shape: Shape) {}

  abstract sample(from: Point, square: Uv): LightSample | undefined;

  /** How likely `aim` is to choose this ray, which has unit direction and has hit the lamp. */
  abstract pdf(ray: Ray, hit: Intersection): number;

  /** Whether `hit`, which is on this lamp, is what was aimed at. */
  protected abstract isSampledPoint(hit: Intersection, aim: LightSample): boolean;

  incidentLight(world: World, from: Point, aim: LightSample): IncidentLight | undefined {
    const hit = firstHit(world, new Ray(from, aim.direction));
    if (!hit || !this.shape.includes(hit.object) || !this.isSampledPoint(hit, aim))
      return undefined;
    return { radiance: hit.object.material.emission, distance: hit.t };
  }
}

export function emitsLight({ emission = BLACK }: MaterialOptions = {}): boolean {
  return emission.red > 0 || emission.green > 0 || emission.blue > 0;
}
