import { BONUS_INPUTS } from "./bonus";
import { FIELD_INPUTS } from "./fields";
import type { Inputs } from "./inputs";
import { LENS_INPUTS } from "./lens";
import { MATH_INPUTS } from "./math";
import { PATH_INPUTS } from "./paths";
import { REFLECTANCE_INPUTS } from "./reflectance";
import { SHAPE_INPUTS } from "./shapes";
import { SPECTRUM_INPUTS } from "./spectra";

/** What `any NAME` can stand for. */
export const INPUTS: Inputs = {
  ...MATH_INPUTS,
  ...SHAPE_INPUTS,
  ...BONUS_INPUTS,
  ...LENS_INPUTS,
  ...FIELD_INPUTS,
  ...REFLECTANCE_INPUTS,
  ...PATH_INPUTS,
  ...SPECTRUM_INPUTS,
};
