import { BVH_FUNCTIONS } from "./bvh";
import { DEFAULT_FUNCTIONS } from "./defaults";
import { DENOISE_FUNCTIONS } from "./denoise";
import { DISTRIBUTIONS } from "./distributions";
import { DOUBLES } from "./doubles";
import { FIELD_FUNCTIONS } from "./fields";
import { ILLUMINATION_FUNCTIONS } from "./illumination";
import { IMAGE_FUNCTIONS } from "./image";
import { LAW_FUNCTIONS } from "./laws";
import { LENS_FUNCTIONS } from "./lens";
import { LIGHT_FUNCTIONS } from "./lights";
import { MATH_FUNCTIONS } from "./math";
import { NOISE_FUNCTIONS } from "./noise";
import { OBJ_FUNCTIONS } from "./obj";
import { PATH_FUNCTIONS } from "./paths";
import { RENDERING_FUNCTIONS } from "./rendering";
import { SCATTERING_FUNCTIONS } from "./scattering";

import { SHAPE_FUNCTIONS } from "./shapes";
import { SPECTRUM_FUNCTIONS } from "./spectra";
import { SURFACE_FUNCTIONS } from "./surfaces";
import { TEXTURE_FUNCTIONS } from "./textures";

/** Every function that a step can call, and the part of the tracer that it stands for. */
export const FUNCTIONS = new Map(
  Object.entries({
    ...MATH_FUNCTIONS,
    ...IMAGE_FUNCTIONS,
    ...LIGHT_FUNCTIONS,
    ...SURFACE_FUNCTIONS,
    ...TEXTURE_FUNCTIONS,
    ...SHAPE_FUNCTIONS,
    ...OBJ_FUNCTIONS,
    ...RENDERING_FUNCTIONS,
    ...BVH_FUNCTIONS,
    ...LENS_FUNCTIONS,
    ...FIELD_FUNCTIONS,
    ...ILLUMINATION_FUNCTIONS,
    ...SCATTERING_FUNCTIONS,
    ...PATH_FUNCTIONS,
    ...NOISE_FUNCTIONS,
    ...DENOISE_FUNCTIONS,
    ...SPECTRUM_FUNCTIONS,
    ...DISTRIBUTIONS,
    ...LAW_FUNCTIONS,
    ...DEFAULT_FUNCTIONS,
    ...DOUBLES,
  }),
);
