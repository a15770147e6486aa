// Given in chapter 23.
import { prepareComputations, type Computations } from "../shading/computations";
import type { Ray } from "../shapes/ray";
import type { Intersection } from "../shapes/shape";

/**
 * `prepareComputations`, with `overPoint` surely on the eye's side. The book finds that point along
 * the shading normal, which at a smooth triangle's outline can put it inside the model.
 */
export function prepareHit(hit: Intersection, ray: Ray, xs?: Intersection[]): Computations {
  const comps = prepareComputations(hit, ray, xs);
  const { point, overPoint, normalv, geometricNormal } = comps;
  if (normalv === geometricNormal) return comps;

  const offset = overPoint.minus(point);
  if (offset.dot(geometricNormal) < 0) comps.overPoint = point.minus(offset);
  return comps;
}
