// The inputs of chapters 7 to 16.
import type { Inputs } from "./inputs";

const CUT = "minimum=any number from -1.5 to -0.1, maximum=any number from 0.1 to 1.5";
const ABOVE = "minimum=any number from 0.1 to 0.6, maximum=any number from 0.7 to 1.5";
const BELOW = "minimum=any number from -1.5 to -0.7, maximum=any number from -0.6 to -0.1";
const CUTS = [
  CUT,
  ABOVE,
  BELOW,
  "minimum=0, maximum=any positive",
  "minimum=-any positive, maximum=0",
  "minimum=any number from -6 to -2, maximum=any number from 2 to 6",
];
const ENDLESS = ["minimum=-infinity", "minimum=any number", "maximum=any number"];
const TURN = "any number from -3 to 3";
const REFLECTIVE = "reflective=any number from 0.1 to 1";
const TRANSPARENT = "transparency=any number from 0.1 to 1, refractive_index=any refractive_index";

function patterned(name: string, paint: string): string {
  return `${name}_pattern(${paint}, ${paint}, transform=any placement)`;
}

/** Each of x, y and z is drawn by itself. */
function pointOf(coordinate: string): string {
  return `point(${coordinate}, ${coordinate}, ${coordinate})`;
}

/** With the settings of where it is and how it looks. */
function placed(name: string, ...settings: string[]): string {
  return `${name}(${[...settings, "transform=any placement", "material=any surface"].join(", ")})`;
}

export const SHAPE_INPUTS: Inputs = {
  /** Keeps a shape near the origin. It always has a number to nudge, so two shapes that coincide are a tie. */
  placement: [
    "any small_move",
    "any small_move * any gentle_scaling",
    "any small_move * any turn * any gentle_scaling",
    "any small_move * any shear",
  ],
  small_move: [
    "translation(any number from -1.2 to 1.2, any number from -1.2 to 1.2, any number from -1.2 to 1.2)",
  ],
  /** No exact quarter turn: whether a ray is then parallel to a plane would hang on rounding. */
  turn: [
    `rotation_x(${TURN})`,
    `rotation_y(${TURN})`,
    `rotation_z(${TURN})`,
    `rotation_y(${TURN}) * rotation_x(${TURN})`,
  ],
  gentle_scaling: [
    "scaling(any number from 0.4 to 2, any number from 0.4 to 2, any number from 0.4 to 2)",
    "scaling(any number from -2 to -0.4, any number from 0.4 to 2, any number from 0.4 to 2)",
  ],
  sign: ["1", "-1"],
  /** Just below 1, or just above. */
  nearly_one: ["0.999", "1.001"],
  /** As far as a computed hit may be off its surface. */
  rounding_error: ["0", "1e-12", "-1e-12"],
  /** It passes close to the origin, so it hits most shapes. */
  aimed_ray: [
    "ray_through(any far_point, any near_point)",
    "ray_through(any far_point, any near_point)",
    "ray(any near_point, any unit_vector)",
  ],

  /** Its colours are the same before shadows are written and after. */
  shadowless_world: [
    "world(objects=any list of 1 to 3: any shadowless_sphere, lights=any list of 1 to 3: any light)",
  ],
  shadowless_sphere: [placed("sphere", "casts_shadow=false")],
  view: [
    "view_transform(point(0, 0, -4), any near_point, vector(0, 1, 0))",
    "view_transform(point(0, 0, 0) + any unit_vector * 4, any near_point, any turn * vector(0.3, 1, 0.2))",
  ],

  /** Anywhere, far away, on the edge of a unit cube, or just beside it. */
  pattern_point: [
    "any point",
    pointOf("any number * any magnitude"),
    pointOf("any integer from -4 to 4"),
    pointOf("any integer from -4 to 4 + any sign * 0.001"),
  ],
  flat_pattern: [
    patterned("stripe", "any color"),
    `10.3: ${patterned("gradient", "any color")}`,
    `10.4: ${patterned("ring", "any color")}`,
    `10.4: ${patterned("checkers", "any color")}`,
  ],
  paint: ["any color", "any flat_pattern"],
  pattern: [
    "any flat_pattern",
    "any flat_pattern",
    patterned("stripe", "any paint"),
    `10.4: any of [${["gradient", "blend", "ring", "checkers"].map((name) => patterned(name, "any paint")).join(", ")}]`,
  ],
  refractive_index: ["any number from 1 to 2.5"],
  mirror: [`material(color=any color, ${REFLECTIVE})`],
  glass: [
    `material(color=any color, ${TRANSPARENT})`,
    `material(color=any color, ${TRANSPARENT}, ${REFLECTIVE})`,
  ],
  /** A huge ball whose colour tells where a ray met it. */
  backdrop: [
    "sphere(transform=scaling(20, 20, 20), material=material(pattern=test_pattern(), ambient=1))",
  ],
  surface: [
    "any material",
    "any material",
    "10.4: material(pattern=any pattern)",
    "11.5: any of [any mirror, any glass]",
  ],

  /** From -1 to 1, and often very near an end. */
  face_coordinate: [
    "any number from -1 to 1",
    "any number from -1 to 1",
    "any sign * any of [0.99, 0.999, 0.99997]",
  ],
  // In object space, and cut off at both ends.
  cut_cylinder: CUTS.map((cut) => `cylinder(${cut}, closed=any boolean)`),
  cut_cone: CUTS.map((cut) => `cone(${cut}, closed=any boolean)`),
  endless_cylinder: ENDLESS.map((cut) => `cylinder(${cut}, closed=any boolean)`),
  endless_cone: ENDLESS.map((cut) => `cone(${cut}, closed=any boolean)`),

  box: [
    "box_around(any point, any point)",
    "box_around(any far_point, any near_point)",
    "box_around(any zoom * any point, any zoom * any point)",
  ],
  /** From -1 to 1, but likely to go on for ever in some directions. */
  endless_box: [
    `bounding_box(${pointOf("any of [-1, -infinity]")}, ${pointOf("any of [1, infinity]")})`,
  ],

  /** Closed, so that it has an inside. */
  solid: [
    placed("sphere"),
    `12.3: ${placed("cube")}`,
    `13.2: ${placed("cylinder", CUT, "closed=true")}`,
    `13.3: any of [${[CUT, ABOVE, BELOW].map((cut) => placed("cone", cut, "closed=true")).join(", ")}]`,
  ],
  /** Smooth, and large enough that most rays hit it. Do not shade it: correct tracers differ there. */
  wide_triangle: [
    placed(
      "smooth_triangle",
      "point(0, 4, 0), point(-4, -2, 0), point(4, -2, 0)",
      "vector(0, 0.6, -0.8), vector(-0.6, 0, -0.8), vector(0.6, 0, -0.8)",
    ),
  ],
  primitive: [
    "any solid",
    "any solid",
    "any solid",
    `9.1: ${placed("plane")}`,
    `13.2: any of [${placed("cylinder", CUT)}, ${placed("cylinder")}]`,
    `13.3: any of [${placed("cone", CUT)}, ${placed("cone", ABOVE)}, ${placed("cone")}]`,
    `15.1: ${placed("triangle", "any point, any point, any point")}`,
  ],
  group: [
    "group(any primitive, any primitive, transform=any placement)",
    "group(any primitive, group(any primitive, transform=any placement), transform=any placement)",
  ],
  operation: ['"union"', '"intersection"', '"difference"'],
  csg: [
    "csg(any operation, any solid, any solid, transform=any placement)",
    "csg(any operation, csg(any operation, any solid, any solid), group(any solid, transform=any placement))",
  ],
  shape: ["any primitive", "any primitive", "14.5: any group", "16.3: any csg"],
  world: ["world(objects=any list of 1 to 3: any shape, lights=any list of 1 to 2: any light)"],
};
