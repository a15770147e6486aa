// Chapter 23: warps, BSDFs, emitters, fog and film.
import { BLACK, type Color } from "../../src/image/color";
import { developColor, toSrgb } from "../../src/paths/film";
import { LightSample, type Emitter } from "../../src/paths/emitters/emitter";
import { SphereEmitter } from "../../src/paths/emitters/sphere-emitter";
import { solidAnglePdf } from "../../src/paths/emitters/mesh-emitter";
import { Fog } from "../../src/paths/fog";
import * as warps from "../../src/paths/sampling/warps";
import { Sphere } from "../../src/shapes/sphere";
import { Glossy } from "../../src/paths/bsdfs/glossy";
import { IsotropicPhase } from "../../src/paths/bsdfs/isotropic-phase";
import { Matte } from "../../src/paths/bsdfs/matte";
import { Mixture } from "../../src/paths/bsdfs/mixture";
import { RoughMetal } from "../../src/paths/bsdfs/rough-metal";
import { glassOf, Specular } from "../../src/paths/bsdfs/specular";
import { BSDFSample, sampleToward, type BSDF } from "../../src/paths/bsdfs/bsdf";
import * as a from "../notation/kinds";
import {
  having,
  instanceOf,
  listOf,
  optional,
  takes,
  type Functions,
} from "../notation/signatures";
import { PATCH } from "./illumination";

const { NUMBER: N, POINT: P, VECTOR: V, COLOR, UV, RAY } = a;
export const ANY_BSDF = having<BSDF>("BSDF", "isDelta");
export const ANY_EMITTER = having<Emitter>("light emitter", "incidentLight");
const SPHERE_EMITTER = instanceOf("sphere emitter", SphereEmitter);
const FOG = instanceOf("fog", Fog);

/** What a BSDF reflects of an even white sky: its `eval`, added up over equal patches of a sphere. */
function albedoOf(bsdf: BSDF): Color {
  const side = 60;
  let sum = BLACK;
  for (let row = 0.5; row < side; row++) {
    for (let column = 0.5; column < side; column++)
      sum = sum.plus(bsdf.eval(warps.atHeight(1 - (2 * row) / side, column / side)));
  }
  return sum.times((4 * Math.PI) / side ** 2);
}

/** A BSDF that never has a sample. */
const ABSORBER: BSDF = {
  strength: 1,
  isDelta: false,
  eval: () => BLACK,
  pdf: () => 0,
  sample: () => undefined,
};

export const SCATTERING_FUNCTIONS: Functions = {
  to_world: takes([V, V], warps.toWorld),
  sample_uniform_cone: takes([UV, N], warps.sampleUniformCone),
  uniform_cone_pdf: takes([N], warps.uniformConePdf),
  sample_cosine_hemisphere: takes([UV], warps.sampleCosineHemisphere),
  sample_phong_lobe: takes([UV, N], warps.samplePhongLobe),
  sample_ggx_normal: takes([UV, N], warps.sampleGgxNormal),
  sample_uniform_triangle: takes([UV], warps.sampleUniformTriangle),

  matte: takes([COLOR, V], (...args) => new Matte(...args)),
  glossy: takes([COLOR, N, V, V], (...args) => new Glossy(...args)),
  rough_metal: takes([PATCH], (patch) => new RoughMetal(patch)),
  specular_bsdf: takes([V, COLOR, optional(a.BOOLEAN)], (...args) => new Specular(...args)),
  isotropic_phase: takes([COLOR], (albedo) => new IsotropicPhase(albedo)),
  absorber: takes([], () => ABSORBER),
  glass_of: takes([PATCH, N], glassOf),
  mixture: takes([listOf(ANY_BSDF)], (parts) => new Mixture(parts)),
  eval_of: takes([ANY_BSDF, V], (bsdf, lightv) => bsdf.eval(lightv)),
  albedo_of: takes([ANY_BSDF], albedoOf),
  pdf_of: takes([ANY_BSDF, V], (bsdf, lightv) => bsdf.pdf(lightv)),
  sample_of: takes([ANY_BSDF, UV], (bsdf, square) => bsdf.sample(square)),
  sample_toward: takes([V, ANY_BSDF], sampleToward),
  /** What the sample should be, given its direction. `nothing` stays `nothing`. */
  sample_like: takes(
    [optional(instanceOf("BSDF sample", BSDFSample)), ANY_BSDF],
    (sample, bsdf) => sample && sampleToward(sample.direction, bsdf),
  ),

  sphere_emitter: takes(
    [P, N],
    (center, radius) => new SphereEmitter(new Sphere(), center, radius),
  ),
  /** Its sample is always this direction with this pdf, from which this radiance comes this far. */
  fixed_emitter: takes([V, N, COLOR, N], (direction, pdf, radiance, distance): Emitter => ({
    sample: () => new LightSample(direction, pdf),
    incidentLight: () => ({ radiance, distance }),
  })),
  cos_theta_max: takes([SPHERE_EMITTER, P], (emitter, from) => emitter.cosThetaMax(from)),
  sample_light: takes([ANY_EMITTER, P, UV], (emitter, from, square) =>
    emitter.sample(from, square),
  ),
  solid_angle_pdf: takes([N, V, V], solidAnglePdf),

  fog: takes(
    [N, COLOR, optional(N)],
    (density, color, radius) => new Fog(density, { color, radius }),
  ),
  fog_stretch: takes([FOG, RAY, N], (fog, ray, distance) => fog.stretchOf(ray, distance)),
  fog_transmittance: takes([FOG, RAY, N], (fog, ray, distance) => fog.transmittance(ray, distance)),
  sample_scattering: takes([FOG, RAY, N, N], (fog, ray, distance, u) =>
    fog.sampleScattering(ray, distance, u),
  ),

  to_srgb: takes([N], toSrgb),
  develop_color: takes([COLOR, N, a.BOOLEAN], (light, exposure, isSrgb) =>
    developColor(light, { exposure, isSrgb, gamut: "clamp" }),
  ),
};
