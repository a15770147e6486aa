// The inputs of chapters 15 to 19.
import type { Inputs } from "./inputs";

const N = "any number";
const SIZE = "any number from 0.2 to 1";
const SCATTERED = `transform=translation(${N}, ${N}, ${N}) * scaling(${SIZE}, ${SIZE}, ${SIZE})`;
const STEPS = "any integer from 1 to 4";

function several(count: number, input: string): string {
  return Array<string>(count).fill(input).join(", ");
}

/** Of an OBJ file that has five vertices and three normals. */
const VERTEX = "any of [any integer from 1 to 5, any integer from -5 to -1]";
const NORMAL = "any of [any integer from 1 to 3, any integer from -3 to -1]";

export const BONUS_INPUTS: Inputs = {
  triangle: [
    `triangle(${several(3, "any point")})`,
    `triangle(${several(3, "any point")})`,
    `triangle(${several(3, `point(${N}, ${N}, 0)`)})`,
    `triangle(${several(3, `point(${N}, 1, ${N})`)})`,
  ],
  smooth_triangle: [
    `smooth_triangle(${several(3, "any point")}, ${several(3, "any unit_vector")})`,
  ],
  /** A barycentric coordinate. Two of them always make a point inside the triangle. */
  inner_weight: ["any number from 0.02 to 0.48"],
  /** Just enough to be on one side of an edge, whatever EPSILON is. */
  margin: ["0.0003", "-0.0003"],

  blank: ['" "', '" "', '"  "', '"\\t"', '" \\t "'],
  obj_word: ['"v"', N, '"1//2"', '"-1e-3"', '"Left_Wing.001"', '"a,b"', '"été"'],
  obj_vertex: [
    `joined(["v", ${several(3, N)}], " ")`,
    `joined(["v", ${several(3, N)}], any blank)`,
    `joined(["v", ${several(3, N)}, 1], " ")`,
  ],
  obj_normal: [`joined(["vn", ${several(3, N)}], " ")`],
  smooth_corner: [`joined([${VERTEX}, any of ["", 2, 9], ${NORMAL}], "/")`],
  corner: [VERTEX, `joined([${VERTEX}, any integer from 1 to 9], "/")`, "any smooth_corner"],
  obj_face: [
    `joined(["f", any list of 3 to 6: ${VERTEX}], " ")`,
    'joined(["f", any list of 3 to 6: any smooth_corner], " ")',
    'joined(["f", any list of 3 to 6: any of [any corner, any smooth_corner]], any blank)',
  ],
  obj_statement: [
    "any obj_face",
    "any obj_face",
    "any obj_face",
    'any of ["g lid", "g Lid", "g left wing", "g 2", "g"]',
    'any of ["g lid", "g left  wing", "g left"]',
    "any of [any obj_vertex, any obj_normal]",
    'any of ["vt 0 1 0", "vp 1 2 3", "o kite", "s 1", "usemtl red", "l 1 2 3", "fog 1 2 3", "gloss 1"]',
  ],

  /** Small and scattered, so that a BVH has something to sort. */
  pebble: [
    `sphere(${SCATTERED})`,
    `cube(${SCATTERED})`,
    `triangle(point(-1, -1, 0), point(2, -1, 1), point(-1, 2, -1), ${SCATTERED})`,
  ],
  heap: ["group() of any list of 1 to 8: any pebble"],
  extent: ["any positive", "any positive", "any positive", "0"],
  small_box: [
    `transform(bounding_box(point(0, 0, 0), point(${several(3, "any extent")})), translation(${several(3, N)}))`,
  ],
  wall: [
    `transform(bounding_box(point(0, -5, -5), point(0.1, 5, 5)), translation(${N}, 0, 0))`,
    `transform(bounding_box(point(-5, 0, -5), point(5, 0.1, 5)), translation(0, ${N}, 0))`,
    `transform(bounding_box(point(-5, -5, 0), point(5, 5, 0.1)), translation(0, 0, ${N}))`,
  ],
  /** The box around a bin's items, and how many they are. */
  filled_bin: [
    "[any small_box, any integer from 1 to 9]",
    "[any small_box, any integer from 1 to 400]",
  ],
  bin: ["any filled_bin", "any filled_bin", "[bounding_box(), 0]"],
  /** A cube with whole numbers for corners, whose front is exactly at z = 0. */
  block: [1, 2, 4].map(
    (k) =>
      `cube(transform=translation(${several(2, "any integer from -1 to 1")}, ${k}) * scaling(${k}, ${k}, ${k}))`,
  ),
  /** Round the origin, and so overlapping others of its kind. */
  glass_solid: [
    "sphere(transform=any placement, material=any glass)",
    "cube(transform=any placement, material=any glass)",
    'csg("difference", cube(), sphere(transform=any small_move), transform=any placement, material=any glass)',
  ],
  /** One that may lack a diffuse term, a specular term or both. */
  sparse_material: [
    `material(${["diffuse", "specular"].map((term) => `${term}=any of [0, 0, 1, 0.0001, any number from 0.1 to 1]`).join(", ")}, shininess=2)`,
  ],

  /** Two numbers, so that every cell gets the same however often it is asked, or seeded ones. */
  jitter: ["sequence(0.5)", "sequence(any fraction, any fraction)", "random_sequence(0)"],
  area_light: [
    `area_light(any far_point, any direction, ${STEPS}, any direction, ${STEPS}, any color * 2, jitter_by=any jitter)`,
  ],
  spot_light: [
    "spot_light(any far_point, any point, any number from 0.05 to 0.4, any number from 0.5 to 2, any color * 2)",
  ],
  soft_light: ["any area_light", "any spot_light"],

  image: [
    "canvas_of(any integer from 1 to 5, any integer from 1 to 5, any list of 5 to 7: any color)",
  ],
  mapping: ["planar_map", "cylindrical_map", "spherical_map"],
  uv: ["uv(any fraction, any fraction)", `uv(${N}, ${N})`],
  /** These show the UV coordinates as red and green, and a cube map's face as blue. */
  texture_map: [
    "texture_map(test_uv_pattern(any fraction), any mapping)",
    "texture_map(test_uv_pattern(any fraction), any mapping, transform=any placement)",
  ],
  cube_map: [
    `cube_map(${[4, 5, 6, 7, 8, 9].map((face) => `test_uv_pattern(0.${face})`).join(", ")}, transform=any placement)`,
  ],
  /** Without the jumps at which a slope has no meaning. */
  smooth_pattern: [
    "test_pattern(transform=any placement)",
    "noise_pattern(any color, any color, 2, transform=any placement)",
  ],
  bump_map: ["bump_map(any smooth_pattern, any nonzero)"],
  normal_map: ["normal_map(any of [any texture_map, any cube_map], any number from 0 to 3)"],
  bump: ["any bump_map", "any normal_map"],
};
