// The inputs of chapter 22.
import type { Inputs } from "./inputs";

const PAINT = "color=any color, ambient=any fraction, diffuse=any fraction, specular=any fraction";
const ROUGH = `${PAINT}, roughness=any half_angle`;
const CLEAR = "transparency=any number from 0.1 to 1, refractive_index=any refractive_index";
const STRIPES = "stripe_pattern(any color, any color, transform=any placement)";
const ABOVE = "point(any number from -6 to 6, any number from 5 to 9, any number from -6 to 6)";
const RATE = "any of [0, any positive, any number from 0 to 0.01, any number from 5 to 50]";

/** A ball or a block, with a material of this kind. */
function madeOf(material: string): string[] {
  return ["sphere", "cube"].map((name) => `${name}(transform=any placement, material=${material})`);
}

export const REFLECTANCE_INPUTS: Inputs = {
  half_angle: ["any number from 0.1 to 0.75", "any number from 0.01 to 0.2"],
  /** Of an angle between 0 and a right angle, and often near to either. */
  cosine: [
    "any number from 0.01 to 0.99",
    "any number from 0.01 to 0.99",
    "any number from 0.98 to 0.9999",
    "any number from 0.001 to 0.05",
  ],
  distribution: [
    '"blinn"',
    '"phong"',
    '"gaussian"',
    '22.3: "trowbridge-reitz"',
    '22.3: "beckmann"',
  ],
  absorption: [`color(${RATE}, ${RATE}, ${RATE})`],

  /** With no model of its own. */
  rough_material: [
    `material(${ROUGH})`,
    `material(${PAINT}, shininess=any number from 1 to 100)`,
    `22.2: material(${ROUGH}, distribution=any distribution)`,
    `22.5: material(${ROUGH}, attenuation="sancer")`,
    `22.5: material(${ROUGH}, metal=true)`,
    `22.6: material(${ROUGH}, ${CLEAR})`,
    `22.7: material(${ROUGH}, reflective=any fraction)`,
  ],
  rough_glass: [
    `material(${ROUGH}, ${CLEAR})`,
    `material(${ROUGH}, ${CLEAR}, distribution=any distribution)`,
  ],
  tinted_glass: [`material(${CLEAR}, absorption=any absorption)`],

  model: [
    'illumination("bouknight")',
    'illumination("phong")',
    '22.2: illumination("whitted")',
    '22.5: illumination("blinn")',
    '22.6: illumination("hall")',
  ],
  modelled_material: [
    `material(${ROUGH}, model=any model)`,
    `material(${ROUGH}, model=any model, pattern=${STRIPES})`,
    `material(${ROUGH}, model=any model, ${CLEAR}, reflective=any fraction, emission=any color)`,
    `22.4: material(${ROUGH}, model=any model, reflective=any fraction)`,
    `22.7: material(${ROUGH}, metal=true)`,
  ],
  modelled_solid: madeOf("any modelled_material"),
  rough_glass_solid: madeOf("any rough_glass"),
  tinted_solid: madeOf("any tinted_glass"),
  /** Of any kind, and well above the shapes. */
  high_light: [
    `point_light(${ABOVE}, any color * any positive)`,
    `area_light(${ABOVE}, vector(4, 0, 0), 2, vector(0, 0, 4), 2, any color)`,
    `spot_light(${ABOVE}, any near_point, 0.05, 0.4, any color)`,
  ],
};
