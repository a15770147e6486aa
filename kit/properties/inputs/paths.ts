// The inputs of chapters 23 and 24.
import type { Inputs } from "./inputs";

const TILT = "any number from -1 to 1";
const SLIGHT = "any number from -0.15 to 0.15";
const PLAIN = "color=any color, diffuse=any fraction, specular=0";
const POLISHED = "color=any lit_color, metal=true, roughness=0";
const GLOWS = "emission=any emitted";

function shapesOf(material: string): string[] {
  const placed = (name: string): string => `${name}(transform=any placement, material=${material})`;
  const group = `group(${placed("sphere")}, transform=any placement)`;
  return [...["sphere", "cube", "plane"].map(placed), group];
}

export const PATH_INPUTS: Inputs = {
  /** Clear of the ends, where a correct warp may give a direction along the surface. */
  random_number: ["any number from 0.01 to 0.99"],
  random_square: ["uv(any random_number, any random_number)"],
  /** Above the plane z = 0, and sometimes only just. */
  upward: [
    "vector(0, 0, 1)",
    `normalize(vector(${TILT}, ${TILT}, 1))`,
    "normalize(vector(any nonzero, any number, any positive))",
    `normalize(vector(any nonzero, ${TILT}, any number from 0.01 to 0.1))`,
  ],
  /** Well above it. */
  steep: [`normalize(vector(${TILT}, ${TILT}, 1))`],
  slight_offset: [`vector(${SLIGHT}, ${SLIGHT}, ${SLIGHT})`],
  lit_color: [`color(${Array<string>(3).fill("any number from 0.1 to 1").join(", ")})`],
  emitted: [
    "any color",
    "any color * 20",
    "color(0, 0, any positive)",
    "color(0, any positive, 0)",
  ],
  sample_color: ["any color", "any color", "any color * 1000", "color(0, 0, 0)"],
  lobe_power: ["any number from 0 to 8", "any number from 5 to 60", "any number from 50 to 3000"],

  delta_bsdf: ["specular_bsdf(any unit_vector, any lit_color, any boolean)"],
  /** Its weight is the same whichever direction is sampled. */
  even_bsdf: [
    "matte(any lit_color, any unit_vector)",
    "any delta_bsdf",
    "isotropic_phase(any lit_color)",
  ],
  smooth_bsdf: [
    "matte(any lit_color, any unit_vector)",
    "23.8: glossy(any lit_color, any number from 1 to 10, any unit_vector, any unit_vector)",
  ],
  tinted_medium: ["material(absorption=any color, refractive_index=any number from 1 to 2)"],

  path_surface: [`material(${PLAIN})`, `material(${PLAIN}, ${GLOWS})`, `material(${POLISHED})`],
  path_shape: shapesOf("any path_surface"),
  mirror_shape: shapesOf(`material(${POLISHED}, ${GLOWS})`),
  blocker: shapesOf(`material(${PLAIN})`),
  lamp_shape: shapesOf(`material(${GLOWS})`),
  delta_light: [
    "point_light(any far_point, any emitted)",
    "area_light(any far_point, vector(any positive, 0, 0), 2, vector(0, any number, any positive), 3, any emitted)",
    "spot_light(any far_point, any near_point, 0.2, any number from 0.3 to 1.2, any emitted)",
  ],
  sky_paint: ["any emitted", "gradient_pattern(any emitted, any emitted, transform=any rotation)"],

  sky_weight: ["any positive", "any positive", "any positive * 100", "0"],
  sky_weights: [3, 6].map(
    (more) => `[${Array<string>(more).fill("any sky_weight").join(", ")}, any positive]`,
  ),
  seed_bits: [
    "any integer from 0 to 100",
    "any integer from 0 to 4294967295",
    "any integer from -2147483648 to -1",
  ],
  sample_index: ["any integer from 0 to 70", "any integer from 0 to 2147483647"],

  /** Often so like the next that the two are mixed. */
  pixel_guides: [
    "guides(color(0.5, 0.5, 0.5), vector(0, 1, 0))",
    "guides(color(0.4, 0.4, 0.4) + any color * 0.2, vector(0, 1, 0) + any slight_offset)",
    "guides(any sample_color, any unit_vector * any of [1, 0.5, 0])",
  ],
  noisy_pixel: [
    "noisy_pixel(any integer from 1 to 3, any color, any color * 2, any pixel_guides)",
    "noisy_pixel(any integer from 0 to 64, any sample_color, any sample_color, any pixel_guides)",
  ],
  noisy_light: ["noisy_light(any color, any fraction * any of [1, 1, 0.01, 0], any pixel_guides)"],
};
