import { Camera } from "../../runtime/rendering/camera";
import { render } from "../../runtime/rendering/render";
import { work } from "../../src/bvh/work";
import { intersectWorld, isShadowed, World } from "../../src/scene/world";
import { prepareComputations } from "../../src/shading/computations";
import { refractiveIndices } from "../../src/shading/containers";
import { refractedCosine, refractedDirection, schlick } from "../../src/shading/refraction";
import { checked, optional, takes, type Functions, type Signature } from "../notation/signatures";
import * as shading from "../../src/scene/color-at";
import * as a from "../notation/kinds";

const { NUMBER: N, WORLD, COMPUTATIONS } = a;

function bouncing(shade: typeof shading.reflectedColor): Signature {
  return takes([WORLD, COMPUTATIONS, optional(N)], (world, comps, remaining) =>
    shade(world, comps, remaining ?? shading.DEFAULT_DEPTH),
  );
}

export const RENDERING_FUNCTIONS: Functions = {
  world: takes([], () => new World()),
  intersect_world: takes([WORLD, a.RAY], intersectWorld),
  is_shadowed: [
    takes([WORLD, a.POINT, a.POINT], isShadowed),
    takes([WORLD, a.POINT], (world, point) =>
      isShadowed(world, checked(a.LIGHT, world.lights[0]).position, point),
    ),
  ],
  prepare_computations: takes(
    [a.INTERSECTION, a.RAY, optional(a.INTERSECTIONS)],
    prepareComputations,
  ),

  color_at: takes([WORLD, a.RAY, optional(N)], shading.colorAt),
  shade_hit: bouncing(shading.shadeHit),
  reflected_color: bouncing(shading.reflectedColor),
  refracted_color: bouncing(shading.refractedColor),
  bounced_color: bouncing(shading.bouncedColor),
  refractive_indices: takes([a.INTERSECTION, a.INTERSECTIONS], refractiveIndices),
  refracted_cosine: takes([N, N], refractedCosine),
  refracted_direction: takes([COMPUTATIONS], refractedDirection),
  schlick: takes([COMPUTATIONS], schlick),

  camera: takes([N, N, N], (...args) => new Camera(...args)),
  ray_for_pixel: takes([a.CAMERA, N, N], (camera, x, y) => camera.rayForPixel(x, y)),
  render: takes([a.CAMERA, WORLD, optional(N)], (camera, world, depth) =>
    render(camera, world, { depth, onWork: (done) => work.add(done) }),
  ),
};
