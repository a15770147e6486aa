// Defines and aliases let a few lines stand for billions of shapes. Each of these limits is checked
// before anything is built.
import { FormatError, type Place } from "../support/format-error";

export const MAX_MEGABYTES = 10;
export const MAX_SHAPES = 1_000_000;
/** In all the model files together. */
export const MAX_SCENE_TRIANGLES = 10_000_000;
export const MAX_NESTING = 100;
/** Each group takes two levels of YAML, and its material and pattern take a few more. */
export const MAX_YAML_LEVELS = 2 * MAX_NESTING + 20;
export const MAX_SETTINGS = 100;
/** In one name, number or path. */
export const MAX_CHARACTERS = 4096;
/** In one pattern, however they nest. Each may be evaluated at every hit. */
export const MAX_PATTERNS = 100;
/** In one distance field. Each is evaluated at every step of a ray. */
export const MAX_FIELDS = 1000;
/** Of one spectrum. */
export const MAX_POINTS = 1000;
/** A tree of rays can double with every bounce, so anything near this is already far too slow. */
export const MAX_DEPTH = 100;
/** Of a repeated field, along one axis. */
export const MAX_COPIES = 1_000_000;

export function tooDeep(place: Place): FormatError {
  const reason = `this is nested deeper than the limit of ${MAX_NESTING} levels`;
  return new FormatError(reason, "Put the parts side by side in one group or list.", place);
}
