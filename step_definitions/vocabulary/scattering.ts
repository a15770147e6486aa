// Chapter 23: random directions, surfaces, lamps, fog and film.
import { developColor, toSrgb } from "../../src/paths/film";
import { BallLamp } from "../../src/paths/emitters/sphere-emitter";
import { solidAngleDensity } from "../../src/paths/emitters/mesh-emitter";
import { Fog } from "../../src/paths/fog";
import * as warps from "../../src/paths/sampling/warps";
import { Sphere } from "../../src/shapes/sphere";
import { Glossy } from "../../src/paths/bsdfs/glossy";
import { Matte } from "../../src/paths/bsdfs/matte";
import { Mixture } from "../../src/paths/bsdfs/mixture";
import { RoughMetal } from "../../src/paths/bsdfs/rough-metal";
import { glassOf, Sharp } from "../../src/paths/bsdfs/specular";
import { bounceTo, type Surface } from "../../src/paths/bsdfs/bsdf";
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
export const SURFACE = having<Surface>("surface", "isSharp");
const BALL = instanceOf("ball lamp", BallLamp);
const FOG = instanceOf("fog", Fog);

export const SCATTERING_FUNCTIONS: Functions = {
  in_cone: takes([UV, N], warps.inCone),
  cone_density: takes([N], warps.coneDensity),
  cosine_weighted: takes([UV], warps.cosineWeighted),
  in_lobe: takes([UV, N], warps.inLobe),
  facet_normal: takes([UV, N], warps.facetNormal),
  in_triangle: takes([UV], warps.inTriangle),

  matte: takes([COLOR, V], (...args) => new Matte(...args)),
  glossy: takes([COLOR, N, V, V], (...args) => new Glossy(...args)),
  rough_metal: takes([PATCH], (patch) => new RoughMetal(patch)),
  sharp: takes([V, COLOR, optional(a.BOOLEAN)], (...args) => new Sharp(...args)),
  glass_of: takes([PATCH, N], glassOf),
  mixture: takes([listOf(SURFACE)], (parts) => new Mixture(parts)),
  value_of: takes([SURFACE, V], (surface, lightv) => surface.value(lightv)),
  density_of: takes([SURFACE, V], (surface, lightv) => surface.density(lightv)),
  sample_of: takes([SURFACE, UV], (surface, square) => surface.sample(square)),
  bounce_to: takes([V, SURFACE], bounceTo),

  ball_lamp: takes([P, N], (center, radius) => new BallLamp(new Sphere(), center, radius)),
  outline_from: takes([BALL, P], (lamp, from) => lamp.outlineFrom(from)),
  aim_at: takes([BALL, P, UV], (lamp, from, square) => lamp.aim(from, square)),
  solid_angle_density: takes([N, V, V], solidAngleDensity),

  fog: takes(
    [N, COLOR, optional(N)],
    (density, color, radius) => new Fog(density, { color, radius }),
  ),
  clearness: takes([FOG, RAY, N], (fog, ray, distance) => fog.clearness(ray, distance)),
  droplet_at: takes([FOG, RAY, N, N], (fog, ray, distance, chance) =>
    fog.dropletAt(ray, distance, chance),
  ),

  to_srgb: takes([N], toSrgb),
  develop_color: takes([COLOR, N, a.BOOLEAN], (light, exposure, isSrgb) =>
    developColor(light, { exposure, isSrgb, gamut: "clamp" }),
  ),
};
