// Names that the notation was released with, and that have since changed. Lessons never show them.

import { FOR } from "../../src/paths/sampling/sampler";
import { colorAt } from "../../src/scene/color-at";
import { NUMBER, RAY, WORLD } from "../notation/kinds";
import { optional, takes, type Functions } from "../notation/signatures";

/** The new name of each function. */
const OLD_FUNCTIONS: Readonly<Record<string, string>> = {
  cheapest_cut: "sah_split",
  probe: "mutable_ray",
  offers: "reported_hits",
  crossing: "intersect_triangle",
  nearest_query: "closest_hit_query",
  blocker_query: "any_hit_query",
  offer: "report",
  can_show_on: "needs_shadow_ray",
  share_at: "falloff_at",
  on_disc: "sample_uniform_disc",
  bump_ratio_squared: "ggx_alpha_squared",
  facets_at: "microfacet_distribution",
  lamps_on: "direct_lighting",
  surroundings_in: "indirect_lighting",
  in_cone: "sample_uniform_cone",
  cone_density: "uniform_cone_pdf",
  cosine_weighted: "sample_cosine_hemisphere",
  in_lobe: "sample_phong_lobe",
  facet_normal: "sample_ggx_normal",
  in_triangle: "sample_uniform_triangle",
  sharp: "specular_bsdf",
  value_of: "eval_of",
  density_of: "pdf_of",
  bounce_to: "sample_toward",
  ball_lamp: "sphere_emitter",
  outline_from: "cos_theta_max",
  aim_at: "sample_light",
  solid_angle_density: "solid_angle_pdf",
  clearness: "fog_transmittance",
  droplet_at: "sample_scattering",
  set_luck: "set_random",
  stop: "path_vertex",
  gather_glow: "add_emission",
  gather_lamp: "estimate_direct",
  gather_one_lamp: "sample_one_light",
  next_stop: "next_vertex",
  leave: "scatter",
  survives: "russian_roulette",
  follow: "trace_path",
  is_open: "is_unoccluded",
  cell_of: "stratum_of",
  tally: "statistics",
  is_settled: "has_converged",
  gather_all_lamps: "sample_all_lights",
  tamed: "clamp_radiance",
};

/** The new name of each property. */
export const OLD_PROPERTIES: ReadonlyMap<string, string> = new Map([
  ["density", "pdf"],
  ["from", "t_min"],
  ["goes_through", "is_transmission"],
  ["light", "radiance"],
  ["surface", "bsdf"],
  ["to", "t_max"],
]);

export const OLD_USES = { whichLamp: FOR.whichLight, onLamp: FOR.onLight };

const RETIRED_FUNCTIONS: Functions = {
  quick_color_at: takes([WORLD, RAY, optional(NUMBER)], (world, ray, remaining) => {
    const { bruteForce } = world;
    world.bruteForce = false;
    try {
      return colorAt(world, ray, remaining);
    } finally {
      world.bruteForce = bruteForce;
    }
  }),
};

/** What a function's old name stands for. */
export function deprecatedFunction(
  name: string,
  current: ReadonlyMap<string, Functions[string]>,
): Functions[string] | undefined {
  if (Object.hasOwn(OLD_FUNCTIONS, name)) return current.get(OLD_FUNCTIONS[name]);
  return Object.hasOwn(RETIRED_FUNCTIONS, name) ? RETIRED_FUNCTIONS[name] : undefined;
}
