// Given in chapter 22.
import type { Computations } from "../shading/computations";
import { attainable, indexFor } from "./fresnel";
import { Patch } from "./patch";

// The refractive index of paint, plastic and varnish is about this.
const USUAL_INDEX = 1.5;

/** What an illumination model needs to know of a hit. */
export function patchOf(comps: Computations): Patch {
  const { material, object, overPoint, normalv, eyev } = comps;
  const color = material.colorAt(object, overPoint);
  if (material.transparency > 0) {
    return new Patch(material, color, normalv, eyev, comps.n1, comps.n2);
  }

  // An opaque material seldom has an index, but `reflective` is its reflectance at normal
  // incidence.
  const { reflective, refractiveIndex } = material;
  const given = refractiveIndex > 1 ? refractiveIndex : USUAL_INDEX;
  const n2 = reflective > 0 ? indexFor(attainable(reflective)) : given;
  return new Patch(material, color, normalv, eyev, 1, n2);
}
