import { Cone } from "../../src/shapes/cone";
import { Csg, intersectionAllowed } from "../../src/shapes/csg";
import { Cube } from "../../src/shapes/cube";
import { Cylinder } from "../../src/shapes/cylinder";
import { Group } from "../../src/shapes/group";
import { divide, makeSubgroup, partitionChildren, splitBounds } from "../../src/bvh/divide";
import { hit, intersections } from "../../src/shapes/intersections";
import { Plane } from "../../src/shapes/plane";
import { RoundShape } from "../../src/shapes/round-shape";
import { Intersection } from "../../src/shapes/shape";
import { SmoothTriangle } from "../../src/shapes/smooth-triangle";
import { Sphere } from "../../src/shapes/sphere";
import { Triangle } from "../../src/shapes/triangle";
import * as a from "../notation/kinds";
import { instanceOf, optional, takes, takesAny, type Functions } from "../notation/signatures";

const { NUMBER: N, POINT: P, VECTOR: V, SHAPE } = a;
const HIT = optional(a.INTERSECTION);
const ROUND_SHAPE = instanceOf("cylinder or cone", RoundShape);

export const SHAPE_FUNCTIONS: Functions = {
  intersection: takes([N, SHAPE], (t, shape) => new Intersection(t, shape)),
  intersection_with_uv: takes([N, SHAPE, N, N], (...args) => new Intersection(...args)),
  intersections: [
    takesAny(a.INTERSECTION, intersections),
    takes([a.INTERSECTIONS], (xs) => intersections([...xs])),
  ],
  hit: takes([a.INTERSECTIONS], hit),

  sphere: takes([], () => new Sphere()),
  plane: takes([], () => new Plane()),
  cube: takes([], () => new Cube()),
  cylinder: takes([], () => new Cylinder()),
  cone: takes([], () => new Cone()),
  group: [takes([], () => new Group()), takesAny(SHAPE, (children) => new Group({ children }))],
  triangle: takes([P, P, P], (...corners) => new Triangle(...corners)),
  smooth_triangle: takes([P, P, P, V, V, V], (...args) => new SmoothTriangle(...args)),
  csg: takes([a.OPERATION, SHAPE, SHAPE], (...args) => new Csg(...args)),

  set_transform: takes([SHAPE, a.MATRIX], (shape, matrix) => (shape.transform = matrix)),
  intersect: takes([SHAPE, a.RAY], (shape, ray) => shape.intersect(ray)),
  local_intersect: takes([SHAPE, a.RAY], (shape, ray) => shape.localIntersect(ray)),
  normal_at: takes([SHAPE, P, HIT], (shape, point, hit) => shape.normalAt(point, hit)),
  local_normal_at: takes([SHAPE, P, HIT], (shape, point, hit) => shape.localNormalAt(point, hit)),
  world_to_object: takes([SHAPE, P], (shape, point) => shape.worldToObject(point)),
  normal_to_world: takes([SHAPE, V], (shape, normal) => shape.normalToWorld(normal)),

  radius_at: takes([ROUND_SHAPE, N], (shape, y) => shape.radiusAt(y)),
  wall_crossings: takes([ROUND_SHAPE, a.RAY], (shape, ray) => shape.wallCrossings(ray)),
  wall_normal_at: takes([ROUND_SHAPE, P], (shape, point) => shape.wallNormalAt(point)),
  intersect_caps: takes([ROUND_SHAPE, a.RAY], (shape, ray) => shape.intersectCaps(ray)),

  add_child: takes([a.GROUP, SHAPE], (group, child) => group.addChild(child)),
  bounds_of: takes([SHAPE], (shape) => shape.localBounds()),
  parent_space_bounds_of: takes([SHAPE], (shape) => shape.parentSpaceBounds()),
  split_bounds: takes([a.BOX], splitBounds),
  partition_children: takes([a.GROUP], partitionChildren),
  make_subgroup: takes([a.GROUP, a.SHAPES], makeSubgroup),
  divide: takes([SHAPE, N], divide),

  includes: takes([SHAPE, SHAPE], (shape, other) => shape.includes(other)),
  intersection_allowed: takes([a.OPERATION, a.BOOLEAN, a.BOOLEAN, a.BOOLEAN], intersectionAllowed),
  filter_intersections: takes([a.CSG, a.INTERSECTIONS], (csg, xs) => csg.filterIntersections(xs)),
};
