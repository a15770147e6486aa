// Given in chapter 22.
// Light within an absorbing medium. `mediaOf` knows the medium only where a ray goes through glass,
// but a camera, a mirror or a lit floor may be under water too.
import { absorbingSolidsOf } from "../../runtime/support/media-index";
import { containersAt, exitFrom } from "../../runtime/support/point-in-solid";
import { WHITE, type Color } from "../image/color";
import type { Point } from "../math/tuple";
import type { World } from "../scene/world";
import type { Computations } from "../shading/computations";
import { lighting } from "../shading/lighting";
import type { Material } from "../shading/material";
import { PointLight } from "../shading/point-light";
import { schlick } from "../shading/refraction";
import { Ray } from "../shapes/ray";
import type { Intersection } from "../shapes/shape";
import { grey } from "../textures/color-math";
import { transmittance } from "./absorption";
import type { IlluminationModel } from "./illumination-model";

/** The innermost medium at a point, if any medium there absorbs. */
export function mediumAt(world: World, point: Point): Material | undefined {
  return absorbersAt(world, point)?.at(-1)?.object.material;
}

/** The fraction of a light's intensity that the media around `point` leave, if it is not shadowed. */
export function transmittanceFrom(world: World, lightPosition: Point, point: Point): Color {
  const containers = absorbersAt(world, point);
  if (!containers) return WHITE;
  const toLight = lightPosition.minus(point);
  const ray = new Ray(point, toLight.normalize());
  return throughMedia(world, containers, ray, toLight.magnitude()).left;
}

/**
 * Follows a shadow ray that nothing has blocked, out of the solids that it starts in. It can only
 * leave those that cast no shadow. Gives the fraction of light that is `left` after `distance`, and
 * the `t` at which the ray reaches air, if that is sooner.
 */
export function throughMedia(
  world: World,
  containers: readonly Intersection[],
  ray: Ray,
  distance: number,
): { left: Color; t: number } {
  let left = WHITE;
  let t = 0;
  for (const { object } of [...containers].reverse()) {
    const end = object.castsShadow ? distance : Math.min(exitFrom(world, object, ray), distance);
    if (end <= t) continue;
    const { absorption } = object.material;
    if (absorption) left = left.hadamard(transmittance(absorption, end - t));
    t = end;
  }
  return { left, t };
}

/**
 * A model for a plain material, if the hit touches an absorbing medium. It needs one there, because
 * only `shadeByModel` dims the rays that leave a hit.
 */
export function modelInMedium(world: World, comps: Computations): IlluminationModel | undefined {
  if (absorbingSolidsOf(world).isEmpty) return undefined;
  const isOnFarSide = comps.material.transparency > 0 && absorbersAt(world, comps.underPoint);
  return isOnFarSide || absorbersAt(world, comps.overPoint) ? bookModel(comps) : undefined;
}

/** The book's shading of this hit, as an illumination model. */
function bookModel(comps: Computations): IlluminationModel {
  const { material, object, overPoint, eyev, normalv } = comps;
  const { reflective, transparency } = material;
  return {
    lit(patch, lightv) {
      const light = new PointLight(overPoint.plus(lightv), WHITE);
      const all = lighting(material, object, light, overPoint, eyev, normalv);
      return all.minus(patch.color.times(material.ambient));
    },
    shares() {
      if (reflective === 0 || transparency === 0) {
        return { mirrored: grey(reflective), transmitted: grey(transparency) };
      }
      const r = schlick(comps);
      return { mirrored: grey(reflective * r), transmitted: grey(transparency * (1 - r)) };
    },
  };
}

/** The `containersAt` a point, if any of them absorbs. */
function absorbersAt(world: World, point: Point): readonly Intersection[] | undefined {
  if (absorbingSolidsOf(world).around(point).length === 0) return undefined;
  const containers = containersAt(world, point);
  return containers.some(({ object }) => object.material.absorption) ? containers : undefined;
}
