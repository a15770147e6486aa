// A one-sided emitter is dark from behind. The hit itself says so, and no integrator has to ask.
import { BLACK } from "../../src/image/color";
import type { Vector } from "../../src/math/tuple";
import type { Ray } from "../../src/shapes/ray";
import { Intersection, type Shape } from "../../src/shapes/shape";
import { SmoothTriangle } from "../../src/shapes/smooth-triangle";
import { Model } from "../meshes/model";

/** The hit, or if the ray meets the back of a one-sided emitter, one on a copy that emits nothing. */
export function asSeenAlong(ray: Ray, hit: Intersection | undefined): Intersection | undefined {
  if (!hit || !isOneSidedEmitter(hit.object) || frontAt(ray, hit).dot(ray.direction) < 0)
    return hit;

  const { t, object, u, v } = hit;
  const material: unknown = Object.create(object.material, { emission: { value: BLACK } });
  const fields = { material: { value: material }, solid: { value: object.solid } };
  return new Intersection(t, Object.create(object, fields) as Shape, u, v);
}

/** A model's own material speaks for those in its file too, which have no such setting. */
function isOneSidedEmitter({ material, parent }: Shape): boolean {
  const { red, green, blue } = material.emission;
  if (!(red + green + blue > 0)) return false;
  return material.oneSided || (parent instanceof Model && parent.material.oneSided);
}

function frontAt(ray: Ray, hit: Intersection): Vector {
  const { object } = hit;
  const normal = object.normalAt(ray.position(hit.t), hit);
  // Model files wind a face the other way round from the book's triangles.
  const isByWinding = object.parent instanceof Model && !(object instanceof SmoothTriangle);
  return isByWinding ? normal.negate() : normal;
}
