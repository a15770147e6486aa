// How much of a surface one sample stands for, by ray differentials (Igehy, 1999).
import type { Point, Vector } from "../../src/math/tuple";
import type { Ray } from "../../src/shapes/ray";
import { Intersection, type Shape } from "../../src/shapes/shape";
import { Triangle } from "../../src/shapes/triangle";
import { tangentsOf } from "../../src/textures/tangents";
import { LEAST_SPACING, type DrawnPixel } from "./texture-lookup";

// Textures are looked up a little off the surface, and so off the ray.
const OFF_THE_RAY = 1e-3;

// Keeps the footprint finite where a ray grazes the surface.
const LEAST_COSINE = 1e-4;

/** The rays through the centre of the last pixel, and of those to its right and below it. */
let last: { pixel: DrawnPixel; x: number; y: number; rays: readonly Ray[] } | undefined;

/** The two steps along the surface, in world space, from `point` to the neighbouring samples. */
export function footprintAt(pixel: DrawnPixel, shape: Shape, point: Point): Vector[] | undefined {
  const { camera, spacing } = pixel;
  const [ray, right, below] = raysOf(pixel);
  const toPoint = point.minus(ray.origin);
  const distance = toPoint.magnitude();
  const onRay = ray.position(distance);
  const steps = [right, below].map((each) => each.position(distance).minus(onRay));

  const width = steps[0].magnitude();
  const blur = camera.aperture * (1 + distance / camera.focalDistance);
  if (point.minus(onRay).magnitude() > width + blur + OFF_THE_RAY) {
    // The ray has bounced, and its differentials are lost. By flat mirrors the way is no shorter
    // than the straight one, so this errs towards sharpness. Many samples need no such guess.
    if (spacing <= LEAST_SPACING) return undefined;
    return tangentsOf(faceNormalAt(shape, point)).map((tangent) => tangent.times(width * spacing));
  }

  // Slide each step along the ray, into the tangent plane.
  const normal = faceNormalAt(shape, point);
  const cosine = normal.dot(ray.direction);
  const slope = (cosine < 0 ? -1 : 1) / Math.max(Math.abs(cosine), LEAST_COSINE);
  return steps.map((step) =>
    step.minus(ray.direction.times(normal.dot(step) * slope)).times(spacing),
  );
}

function raysOf(pixel: DrawnPixel): readonly Ray[] {
  const { x, y } = pixel.at;
  if (last?.pixel !== pixel || last.x !== x || last.y !== y) {
    const { camera } = pixel;
    const rays = [
      camera.rayForPixel(x, y),
      camera.rayForPixel(x + 1, y),
      camera.rayForPixel(x, y + 1),
    ];
    last = { pixel, x, y, rays };
  }
  return last.rays;
}

function faceNormalAt(shape: Shape, point: Point): Vector {
  if (shape instanceof Triangle) return shape.normalToWorld(shape.normal);
  return shape.normalAt(point, new Intersection(0, shape));
}
