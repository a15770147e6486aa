// Given in chapter 25.
// Of a ray that goes through a prism, only a narrow band of wavelengths comes out towards a light.
// This guesses that band, and mostly picks the hero from it. A wrong guess costs noise, not bias.
import { EPSILON } from "../math/epsilon";
import type { Point, Vector } from "../math/tuple";
import { firstHit } from "../reflectance/first-hit";
import type { World } from "../scene/world";
import type { Computations } from "../shading/computations";
import { refractedDirection } from "../shading/refraction";
import type { BoundingBox } from "../shapes/bounding-box";
import { Ray } from "../shapes/ray";
import type { Intersection } from "../shapes/shape";
import { checkAxis } from "../shapes/slab";
import { indexAt } from "./dispersion";
import { LONGEST, SHORTEST } from "./spectrum";

const BANDS = 20;

// The fraction of picks that ignore the guess, so that every wavelength stays possible.
const EVEN_PICKS = 0.1;

/** Which of the equal bands of the visible range may lead from this hit on glass to a light's box. */
export function bandsToLights(
  world: World,
  lights: readonly BoundingBox[],
  ray: Ray,
  hit: Intersection,
): number[] {
  const { refractiveIndex, abbe = Infinity } = hit.object.material;
  const entry = ray.position(hit.t);
  const inwards = normalAlong(ray.direction, hit, entry);

  // Every wavelength is taken to leave by the same face, and at the same point, as yellow does.
  const inside = refracted(ray.direction, inwards, 1, refractiveIndex);
  const inner = inside && new Ray(entry.plus(inwards.times(EPSILON)), inside);
  const next = inner && firstHit(world, inner);
  if (!next) return [];
  const exit = inner.position(next.t);
  const outwards = normalAlong(inner.direction, next, exit);

  const leaving = (edge: number): Vector | undefined => {
    const wavelength = SHORTEST + (edge * (LONGEST - SHORTEST)) / BANDS;
    const index = indexAt(refractiveIndex, abbe, wavelength);
    const within = refracted(ray.direction, inwards, 1, index);
    return within && refracted(within, outwards, index, 1);
  };
  const boxes = lights.map(({ min, max }) => ({ min: min.minus(exit), max: max.minus(exit) }));
  const bands: number[] = [];
  let before = leaving(0);
  for (let band = 0; band < BANDS; band++) {
    const after = leaving(band + 1);
    const first = before ?? after;
    if (first && after && boxes.some((box) => mayMeet(box, first, after))) bands.push(band);
    before = after;
  }
  return bands;
}

/** Turns a random number into a fraction of the visible range, which is mostly in one of `bands`. */
export function pickAmong(bands: readonly number[], u: number): { fraction: number; pdf: number } {
  const place = ((u - EVEN_PICKS) / (1 - EVEN_PICKS)) * bands.length;
  const fraction = place < 0 ? u / EVEN_PICKS : (bands[Math.floor(place)] + (place % 1)) / BANDS;
  const isAmong = bands.includes(Math.floor(fraction * BANDS));
  return { fraction, pdf: EVEN_PICKS + (isAmong ? ((1 - EVEN_PICKS) * BANDS) / bands.length : 0) };
}

function normalAlong(direction: Vector, hit: Intersection, point: Point): Vector {
  const normal = hit.object.normalAt(point, hit);
  return normal.dot(direction) < 0 ? normal.negate() : normal;
}

/** `normal` points the way that the ray goes. */
function refracted(direction: Vector, normal: Vector, n1: number, n2: number): Vector | undefined {
  const boundary = { eyev: direction.negate(), normalv: normal.negate(), n1, n2 };
  return refractedDirection(boundary as Computations); // An older workspace asks for this type.
}

/** Whether a ray from the origin, in a direction between `a` and `b`, may meet the box. */
function mayMeet({ min, max }: { min: Vector; max: Vector }, a: Vector, b: Vector): boolean {
  const margin = (a.minus(b).magnitude() * min.magnitude()) / 2;
  const x = checkAxis(0, a.x + b.x, min.x - margin, max.x + margin);
  const y = checkAxis(0, a.y + b.y, min.y - margin, max.y + margin);
  const z = checkAxis(0, a.z + b.z, min.z - margin, max.z + margin);
  return Math.max(x.tmin, y.tmin, z.tmin, 0) <= Math.min(x.tmax, y.tmax, z.tmax);
}
