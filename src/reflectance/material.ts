// Given in chapter 22: the fields that a material has for this chapter and the later ones.
import type { Color } from "../image/color";
import type { Metal } from "./fresnel";
import type { IlluminationModel } from "./illumination-model";
import type { Attenuation } from "./masking-shadowing";
import type { Distribution } from "./microfacets";

export interface ReflectanceFields {
  /** Takes the place of chapter 6's `lighting`. Default: Hall's with `metal` or `absorption`. */
  model: IlluminationModel | undefined;
  /**
   * True for a metal whose colour at normal incidence is `color`, or else its measured n and k.
   * A metal's `diffuse` is 0.1 by default.
   */
  metal: boolean | Metal;
  /** The tilt, in radians, at which the microfacet distribution is ½. Default: by `shininess`. */
  roughness: number | undefined;
  /** The microfacet distribution, D. Default: the model's own. */
  distribution: Distribution | undefined;
  /** The masking-shadowing term, G. Default: "torrance-sparrow". */
  attenuation: Attenuation;
  /** The absorption coefficient inside the material, per unit of length. */
  absorption: Color | undefined;
  /** For model files: the colour by which the surface multiplies refracted light. */
  transmissionFilter: Color | undefined;
  /** For path tracing: the reflectance of the glossy lobe. Default: by `specular`. */
  gloss: Color | undefined;
  /** For path tracing: whether it emits only on the side that its normal points to. */
  oneSided: boolean;
  /** For spectra: the Abbe number, which is lower for more dispersion. Window glass has 60. */
  abbe: number | undefined;
}

declare module "../shading/material" {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface Material extends ReflectanceFields {}
}
