// The inputs of chapter 20.
import type { Inputs } from "./inputs";

const BELOW_ONE = "any number from 0 to 0.999";
const SIZE = "any number from 0 to 3";

export const LENS_INPUTS: Inputs = {
  point_in_square: [`uv(${BELOW_ONE}, ${BELOW_ONE})`],
  camera_sample: [
    "sample(any point_in_square, any point_in_square, any fraction, any integer from 0 to 9)",
  ],
  /** Where a camera stands: the inverse of its transform. Its axes stay at right angles. */
  camera_pose: [
    "any translation",
    "any translation * any rotation",
    "any translation * any rotation * scaling(any positive, any positive, any positive)",
  ],
  aperture: ["any number from 0.1 to 3", "any number from 0.001 to 0.05"],
  focal_distance: ["any number from 0.2 to 12", "any number from 100 to 5000"],

  spin: ["0", "any angle", "any angle", "any number from -0.01 to 0.01"],
  travel: ["any vector", "any vector", "any axis * any positive", "vector(0, 0, 0)"],
  motion: ["motion(any travel)", "motion(any travel, any spin, any direction, any near_point)"],
  /** From a box's least corner to its greatest. */
  box_diagonal: [`vector(${SIZE}, ${SIZE}, ${SIZE})`],
};
