// The inputs of chapters 7 to 16.
import type { Inputs } from "./inputs";

const CUT = "minimum=any number from -1.5 to -0.1, maximum=any number from 0.1 to 1.5";
const ABOVE = "minimum=any number from 0.1 to 0.6, maximum=any number from 0.7 to 1.5";
const BELOW = "minimum=any number from -1.5 to -0.7, maximum=any number from -0.6 to -0.1";
const REFLECTIVE = "reflective=any number from 0.1 to 1";
const TRANSPARENT = "transparency=any number from 0.1 to 1, refractive_index=any refractive_index";

function patterned(name: string, paint: string): string {
  return `${name}_pattern(${paint}, ${paint}, transform=any placement)`;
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
    "any small_move * any rotation * any gentle_scaling",
    "any small_move * any shear",
  ],
  small_move: [
    "translation(any number from -1.2 to 1.2, any number from -1.2 to 1.2, any number from -1.2 to 1.2)",
  ],
  gentle_scaling: [
    "scaling(any number from 0.4 to 2, any number from 0.4 to 2, any number from 0.4 to 2)",
    "scaling(any number from -2 to -0.4, any number from 0.4 to 2, any number from 0.4 to 2)",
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
  surface: [
    "any material",
    "any material",
    "10.4: material(pattern=any pattern)",
    "11.5: any of [any mirror, any glass]",
  ],

  /** Closed, so that it has an inside. */
  solid: [
    placed("sphere"),
    `12.3: ${placed("cube")}`,
    `13.2: ${placed("cylinder", CUT, "closed=true")}`,
    `13.3: any of [${[CUT, ABOVE, BELOW].map((cut) => placed("cone", cut, "closed=true")).join(", ")}]`,
  ],
  primitive: [
    "any solid",
    "any solid",
    "any solid",
    `9.1: ${placed("plane")}`,
    `13.1: any of [${placed("cylinder", CUT)}, ${placed("cylinder")}]`,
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
