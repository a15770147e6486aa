// Chapter 21. Where the tracer wants a function of one number, a step gives a polynomial.
import { CombinedField, smoothMin, SmoothUnion } from "../../src/implicit/combined";
import { Field, gradientOf } from "../../src/implicit/field";
import { FieldShape } from "../../src/implicit/field-shape";
import { march } from "../../src/implicit/march";
import { PlacedField } from "../../src/implicit/placed";
import { BoxField, CapsuleField, SphereField, TorusField } from "../../src/implicit/primitives";
import { RepeatedField } from "../../src/implicit/repeated";
import { bisect, derivativeOf, polynomialAt, rootsBetween } from "../../src/implicit/roots";
import { Torus } from "../../src/implicit/torus";
import { VolumeField } from "../../src/implicit/volume-field";
import { trilinear, Voxels } from "../../src/implicit/voxels";
import * as a from "../notation/kinds";
import { instanceOf, listOf, optional, takes, type Functions } from "../notation/signatures";

const { NUMBER: N, POINT: P, VECTOR: V } = a;
const NUMBERS = listOf(N);
const FIELD = instanceOf("field", Field);
const VOXELS = instanceOf("voxels", Voxels);

function asFunction(polynomial: readonly number[]): (x: number) => number {
  return (x) => polynomial.reduce((sum, factor, power) => sum + factor * x ** power, 0);
}

/** `factor` times x - root for each of the roots, multiplied out. */
function polynomialWithRoots(roots: readonly number[], factor = 1): number[] {
  return roots.reduce(
    (product, root) =>
      [...product, 0].map((each, power) => (product[power - 1] ?? 0) - root * each),
    [factor],
  );
}

/** How often a march asks for a distance. */
function costOfMarch(polynomial: number[], tMin: number, tMax: number, minStep: number): number {
  const f = asFunction(polynomial);
  let calls = 0;
  const counted = (t: number): number => {
    calls++;
    return f(t);
  };
  march(counted, tMin, tMax, minStep);
  return calls;
}

export const FIELD_FUNCTIONS: Functions = {
  polynomial_with_roots: takes([NUMBERS, optional(N)], polynomialWithRoots),
  polynomial_at: takes([NUMBERS, N], polynomialAt),
  derivative_of: takes([NUMBERS], derivativeOf),
  bisect: takes([NUMBERS, N, N], (polynomial, low, high) =>
    bisect(asFunction(polynomial), low, high),
  ),
  roots_between: takes([NUMBERS, N, N], rootsBetween),

  torus: takes(
    [optional(N), optional(N)],
    (majorRadius, minorRadius) => new Torus({ majorRadius, minorRadius }),
  ),
  quartic_along: takes([instanceOf("torus", Torus), a.RAY], (torus, ray) =>
    torus.quarticAlong(ray),
  ),

  sphere_field: takes([N], (radius) => new SphereField(radius)),
  box_field: takes([V, optional(N)], (reach, rounding) => new BoxField(reach, rounding)),
  torus_field: takes([N, N], (major, minor) => new TorusField(major, minor)),
  capsule_field: takes([P, P, N], (...args) => new CapsuleField(...args)),
  placed_field: takes([FIELD, a.MATRIX], (...args) => new PlacedField(...args)),
  combined_field: takes([a.OPERATION, FIELD, FIELD], (...args) => new CombinedField(...args)),
  smooth_union: takes([FIELD, FIELD, N], (...args) => new SmoothUnion(...args)),
  repeated_field: takes([FIELD, V, N], (...args) => new RepeatedField(...args)),
  distance_at: takes([FIELD, P], (field, point) => field.distanceAt(point)),
  smooth_min: takes([N, N, N], smoothMin),

  march: takes([NUMBERS, N, N, N], (polynomial, tMin, tMax, minStep) =>
    march(asFunction(polynomial), tMin, tMax, minStep),
  ),
  cost_of_march: takes([NUMBERS, N, N, N], costOfMarch),
  gradient_of: takes([FIELD, P, N], (field, point, step) =>
    gradientOf((p) => field.distanceAt(p), point, step),
  ),
  field_shape: takes([FIELD], (field) => new FieldShape(field)),

  voxels: takes([listOf(listOf(NUMBERS))], (layers) =>
    Voxels.build(
      layers[0][0].length,
      layers.length,
      layers[0].length,
      (x, y, z) => layers[y][z][x],
    ),
  ),
  trilinear: takes([VOXELS, N, N, N], trilinear),
  volume_field: takes([VOXELS, N], (voxels, level) => new VolumeField(voxels, level)),
  place_of: takes([instanceOf("volume", VolumeField), P], (volume, point) => volume.placeOf(point)),
};
