// The inputs of chapter 21.
import type { Inputs } from "./inputs";

const SIDE = "any number from 0.3 to 1.5";
const THICKNESS = "any number from 0.1 to 0.6";
const REACH = `vector(${SIDE}, ${SIDE}, ${SIDE})`;

function listOf(count: number, item: string): string {
  return `[${Array<string>(count).fill(item).join(", ")}]`;
}

function voxelsOf(width: number, height: number, depth: number): string {
  return `voxels(${listOf(height, listOf(depth, listOf(width, "any fraction")))})`;
}

export const FIELD_INPUTS: Inputs = {
  polynomial: ["any list of 1 to 7: any number"],
  /** Between two roots. */
  gap: ["any number from 0.1 to 3", "any number from 0.1 to 3", "any number from 0.002 to 0.02"],

  /** Without edges, at which a ray could pass through less than the shortest step. */
  smooth_field: [
    `sphere_field(${SIDE})`,
    `box_field(${REACH}, any number from 0.1 to 0.3)`,
    `torus_field(any number from 0.7 to 1.5, ${THICKNESS})`,
    `capsule_field(any near_point, point(any number from 1.3 to 2, any number from -2 to 2, any number from -2 to 2), ${THICKNESS})`,
  ],
  primitive_field: ["any smooth_field", "any smooth_field", `box_field(${REACH})`],
  placed_field: ["placed_field(any primitive_field, any placement)"],
  field: [
    "any primitive_field",
    "21.5: any placed_field",
    "21.5: combined_field(any operation, any primitive_field, any placed_field)",
    "21.5: smooth_union(any primitive_field, any placed_field, any positive)",
    "21.5: repeated_field(any primitive_field, any direction, any integer from 1 to 4)",
  ],

  voxels: [voxelsOf(1, 1, 1), voxelsOf(2, 2, 2), voxelsOf(3, 1, 2), voxelsOf(2, 4, 3)],
  voxel_coordinate: ["any number from 0 to 1", "any number from -1.5 to 3.5"],
};
