// The inputs of chapters 1 to 6.
import type { Inputs } from "./inputs";

const N = "any number";
const NEAR = "any number from -1.2 to 1.2";
const FAR = "any number from -8 to 8";

function matrixOf(size: number): string {
  const row = `[${Array<string>(size).fill(N).join(", ")}]`;
  return `matrix_of([${Array<string>(size).fill(row).join(", ")}])`;
}

export const MATH_INPUTS: Inputs = {
  boolean: ["false", "true"],
  number: ["any number from -5 to 5"],
  positive: ["any number from 0.2 to 4"],
  nonzero: ["any positive", "-any positive"],
  fraction: ["any number from 0 to 1"],
  angle: ["any number from -7 to 7", "any number from -2 to 2", "any integer from -4 to 4 * π / 2"],
  /** A factor that makes things very large or very small. */
  magnitude: ["1", "1", "1000", "0.001", "100000", "0.00001"],

  point: [`point(${N}, ${N}, ${N})`],
  vector: [`vector(${N}, ${N}, ${N})`],
  tuple: ["any vector", "any point", `tuple(${N}, ${N}, ${N}, ${N})`],
  axis: ["0, 0, 1", "0, 0, -1", "0, 1, 0", "0, -1, 0", "1, 0, 0", "-1, 0, 0"].map(
    (xyz) => `vector(${xyz})`,
  ),
  /** Of any length but 0. */
  direction: [
    "any axis",
    `vector(any nonzero, ${N}, ${N})`,
    `vector(${N}, any nonzero, ${N})`,
    `vector(${N}, ${N}, any nonzero)`,
    "any of [vector(0, any nonzero, any nonzero), vector(any nonzero, 0, any nonzero), vector(any nonzero, any nonzero, 0)]",
  ],
  unit_vector: ["normalize(any direction)"],

  color: ["color(any fraction, any fraction, any fraction)"],
  channel: ["any number from -1 to 2", "any fraction", "any number from -300 to 300"],
  wild_color: ["color(any channel, any channel, any channel)"],

  matrix2: [matrixOf(2)],
  matrix3: [matrixOf(3)],
  matrix4: [matrixOf(4)],
  matrix: ["any matrix2", "any matrix3", "any matrix4"],

  translation: [
    "translation(any number from -2 to 2, any number from -2 to 2, any number from -2 to 2)",
  ],
  scaling: [
    "scaling(any positive, any positive, any positive)",
    "scaling(any nonzero, any nonzero, any nonzero)",
  ],
  rotation: [
    "rotation_x(any angle)",
    "rotation_y(any angle)",
    "rotation_z(any angle)",
    "rotation_y(any angle) * rotation_x(any angle)",
  ],
  // Shears this small never flatten space.
  shear: [`shearing(${Array<string>(6).fill("any number from -0.4 to 0.4").join(", ")})`],
  transform: [
    "any translation",
    "any scaling",
    "any rotation",
    "any translation * any scaling",
    "any translation * any rotation * any scaling",
    "any translation * any shear",
  ],
  /** Transform a shape and its rays alike by this, to try them very large or very small. */
  zoom: ["1", "1000", "0.001", "100000", "0.00001"].map((k) => `scaling(${k}, ${k}, ${k})`),

  near_point: [`point(${NEAR}, ${NEAR}, ${NEAR})`],
  far_point: [`point(${FAR}, ${FAR}, ${FAR})`],
  /** Of unit length: towards the origin, from inside, along an axis, grazing the unit shapes, or astray. */
  ray: [
    `ray(point(${NEAR}, ${NEAR}, -5), vector(0, 0, 1))`,
    "ray_through(any far_point, any near_point)",
    "ray_through(any far_point, any near_point)",
    "ray_through(any far_point, any near_point)",
    "ray(any near_point, any unit_vector)",
    "ray(any near_point, any axis)",
    "ray(point(any number from 0.99 to 1.01, any number from -0.1 to 0.1, -5), vector(0, 0, 1))",
    "ray(any point, any unit_vector)",
  ],
  /** With a direction of any length, as a ray in object space has. */
  local_ray: [
    "any ray",
    "5.3: transform(any ray, any scaling)",
    "ray(any near_point, any direction)",
  ],

  material: [
    "material()",
    ...["any number from 1 to 20", "any number from 10 to 400"].map(
      (shininess) =>
        `material(color=any color, ambient=any fraction, diffuse=any fraction, specular=any fraction, shininess=${shininess})`,
    ),
  ],
  light: [
    "point_light(any far_point, color(1, 1, 1))",
    "point_light(any far_point, any color * any positive)",
  ],
};
