import { equal } from "../../src/math/epsilon";
import { Matrix } from "../../src/math/matrix";
import { point, tuple, vector } from "../../src/math/tuple";
import { viewTransform } from "../../src/scene/view-transform";
import { reflect } from "../../src/shading/reflect";
import { BoundingBox } from "../../src/shapes/bounding-box";
import { solveQuadratic } from "../../src/shapes/quadratic";
import { Ray } from "../../src/shapes/ray";
import { checkAxis, checkBox } from "../../src/shapes/slab";
import { optional, takes, type Functions } from "../notation/signatures";
import * as transforms from "../../src/math/transformations";
import * as a from "../notation/kinds";

const N = a.NUMBER;

export const MATH_FUNCTIONS: Functions = {
  sqrt: takes([N], Math.sqrt),
  equal: [
    takes([N, N], equal),
    takes([a.TUPLE, a.TUPLE], (s, t) => s.equals(t)),
    takes([a.MATRIX, a.MATRIX], (m, n) => m.equals(n)),
  ],

  tuple: takes([N, N, N, N], tuple),
  point: takes([N, N, N], point),
  vector: takes([N, N, N], vector),
  magnitude: takes([a.VECTOR], (v) => v.magnitude()),
  normalize: takes([a.VECTOR], (v) => v.normalize()),
  dot: takes([a.VECTOR, a.VECTOR], (v, w) => v.dot(w)),
  cross: takes([a.VECTOR, a.VECTOR], (v, w) => v.cross(w)),
  reflect: takes([a.VECTOR, a.VECTOR], reflect),

  identity: takes([optional(N)], (size) => Matrix.identity(size)),
  transpose: takes([a.MATRIX], (m) => m.transpose()),
  determinant: takes([a.MATRIX], (m) => m.determinant()),
  submatrix: takes([a.MATRIX, N, N], (m, row, column) => m.submatrix(row, column)),
  minor: takes([a.MATRIX, N, N], (m, row, column) => m.minor(row, column)),
  cofactor: takes([a.MATRIX, N, N], (m, row, column) => m.cofactor(row, column)),
  inverse: takes([a.MATRIX], (m) => m.inverse()),

  translation: takes([N, N, N], transforms.translation),
  scaling: takes([N, N, N], transforms.scaling),
  rotation_x: takes([N], transforms.rotationX),
  rotation_y: takes([N], transforms.rotationY),
  rotation_z: takes([N], transforms.rotationZ),
  shearing: takes([N, N, N, N, N, N], transforms.shearing),
  followed_by: takes([a.MATRIX, a.MATRIX], (first, next) =>
    (first instanceof transforms.Transform
      ? first
      : new transforms.Transform(first.rows())
    ).followedBy(next),
  ),
  view_transform: takes([a.POINT, a.POINT, a.VECTOR], viewTransform),

  ray: takes([a.POINT, a.VECTOR], (origin, direction) => new Ray(origin, direction)),
  position: takes([a.RAY, N], (ray, t) => ray.position(t)),
  transform: [
    takes([a.RAY, a.MATRIX], (ray, matrix) => ray.transform(matrix)),
    takes([a.BOX, a.MATRIX], (box, matrix) => box.transform(matrix)),
    takes([a.MUTABLE_RAY, a.MATRIX], (ray, matrix) => ray.transform(matrix)),
  ],
  solve_quadratic: takes([N, N, N], solveQuadratic),
  check_axis: takes([N, N, N, N], checkAxis),
  check_box: takes([a.RAY, a.POINT, a.POINT], checkBox),

  bounding_box: [
    takes([], () => BoundingBox.empty()),
    takes([a.POINT, a.POINT], (min, max) => new BoundingBox(min, max)),
  ],
  box_contains_point: takes([a.BOX, a.POINT], (box, p) => box.containsPoint(p)),
  box_contains_box: takes([a.BOX, a.BOX], (box, other) => box.containsBox(other)),
  intersects: takes([a.BOX, a.RAY], (box, ray) => box.intersects(ray)),
};
