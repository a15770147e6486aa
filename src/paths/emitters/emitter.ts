import type { Color } from "../../image/color";
import { Ray } from "../../shapes/ray";
import type { Point, Vector } from "../../math/tuple";
import type { Uv } from "../../textures/uv";
import { firstHit, type World } from "../../scene/world";
import type { Intersection, Shape } from "../../shapes/shape";

/** A direction in which a lamp may be seen. */
export class Aim {
  constructor(
    readonly direction: Vector,
    /** How likely it was, for each unit of solid angle. Infinity for a lamp that no bounce can hit. */
    readonly density: number,
    /** How far away the chosen point is, if a point was chosen. */
    readonly distance = Infinity,
    /** What the light from there counts for. */
    readonly weight = 1 / density,
  ) {}
}

export interface Sighting {
  readonly light: Color;
  readonly distance: number;
}

/** Anything that gives light and can be aimed at. */
export interface Lamp {
  /** A direction for a point of the unit square. Nothing if the lamp cannot be aimed at from here. */
  aim(from: Point, square: Uv): Aim | undefined;

  /** What arrives from that direction. Nothing if the lamp is missed, or hidden. */
  look(world: World, from: Point, aim: Aim): Sighting | undefined;
}

/** A shape that glows. A bounce can find it too. */
export abstract class ShapeLamp implements Lamp {
  constructor(readonly shape: Shape) {}

  abstract aim(from: Point, square: Uv): Aim | undefined;

  /** How likely `aim` is to choose this ray, which has unit direction and has hit the lamp. */
  abstract density(ray: Ray, hit: Intersection): number;

  /** Whether `hit`, which is on this lamp, is what was aimed at. */
  protected abstract isAimedAt(hit: Intersection, aim: Aim): boolean;

  look(world: World, from: Point, aim: Aim): Sighting | undefined {
    const hit = firstHit(world, new Ray(from, aim.direction));
    if (!hit || !this.shape.includes(hit.object) || !this.isAimedAt(hit, aim)) return undefined;
    return { light: hit.object.material.emission, distance: hit.t };
  }
}
