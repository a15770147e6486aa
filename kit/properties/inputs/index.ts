import { BONUS_INPUTS } from "./bonus";
import { FIELD_INPUTS } from "./fields";
import type { Inputs } from "./inputs";
import { MATH_INPUTS } from "./math";
import { PATH_INPUTS } from "./paths";
import { SHAPE_INPUTS } from "./shapes";

/** What `any NAME` can stand for. */
export const INPUTS: Inputs = {
  ...MATH_INPUTS,
  ...SHAPE_INPUTS,
  ...BONUS_INPUTS,
  ...FIELD_INPUTS,
  ...PATH_INPUTS,
};
