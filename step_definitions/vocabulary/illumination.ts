// Chapter 22.
import { color } from "../../src/image/color";
import { transmittance } from "../../src/reflectance/absorption";
import { highlightThrough } from "../../src/reflectance/global-models";
import type { IlluminationModel } from "../../src/reflectance/illumination-model";
import { sancer, torranceSparrow } from "../../src/reflectance/masking-shadowing";
import { mediaOf } from "../../src/reflectance/media";
import { directLighting, indirectLighting } from "../../src/reflectance/model-shading";
import { MODEL_NAMES, MODELS } from "../../src/reflectance/models";
import { Patch } from "../../src/reflectance/patch";
import { patchOf } from "../../src/reflectance/patch-of";
import { having, instanceOf, oneOf, takes, type Functions } from "../notation/signatures";
import * as microfacets from "../../src/reflectance/microfacets";
import * as fresnel from "../../src/reflectance/fresnel";
import * as a from "../notation/kinds";

const { NUMBER: N, VECTOR: V, COLOR, WORLD, COMPUTATIONS } = a;
const MODEL = having<IlluminationModel>("illumination model", "lit");
export const PATCH = instanceOf("patch", Patch);

function pairOf({ parallel, perpendicular }: fresnel.Polarised): number[] {
  return [parallel, perpendicular];
}

export const ILLUMINATION_FUNCTIONS: Functions = {
  dielectric_fresnel: takes([N, N, N], (...args) => pairOf(fresnel.dielectricFresnel(...args))),
  conductor_fresnel: takes([N, N, N], (...args) => pairOf(fresnel.conductorFresnel(...args))),
  index_for: takes([N], fresnel.indexFor),
  extinction_for: takes([N], fresnel.extinctionFor),

  halving_power: takes([N], microfacets.halvingPower),
  ggx_alpha_squared: takes([N], microfacets.ggxAlphaSquared),
  slope_squared: takes([N], microfacets.slopeSquared),
  microfacet_distribution: takes(
    [oneOf(microfacets.DISTRIBUTIONS), N, N],
    microfacets.microfacetDistribution,
  ),
  torrance_sparrow: takes([V, V, V], torranceSparrow),
  sancer: takes([N, N, N], sancer),

  patch: takes(
    [a.MATERIAL, V, V, N, N],
    (material, normalv, eyev, n1, n2) => new Patch(material, material.color, normalv, eyev, n1, n2),
  ),
  illumination: takes([oneOf(MODEL_NAMES)], (name) => MODELS[name]),
  lit: takes([MODEL, PATCH, V], (model, patch, lightv) => model.lit(patch, lightv)),
  shares: takes([MODEL, PATCH], (model, patch) => model.shares?.(patch)),
  highlight_through: takes([PATCH, V], highlightThrough),

  transmittance: takes([COLOR, N], transmittance),
  media_of: takes([a.INTERSECTION, a.INTERSECTIONS], mediaOf),
  direct_lighting: takes([WORLD, COMPUTATIONS, MODEL], (world, comps, model) =>
    directLighting(world, comps, model, patchOf(comps)),
  ),
  // Each ray sees its own direction, as a colour. The result is the sum, and how many rays there were.
  indirect_lighting: takes(
    [WORLD, COMPUTATIONS, COLOR, COLOR],
    (world, comps, mirrored, transmitted) => {
      let rays = 0;
      const seen = indirectLighting(world, comps, { mirrored, transmitted }, ({ direction }) => {
        rays++;
        return color(direction.x, direction.y, direction.z);
      });
      return [seen, rays];
    },
  ),
};
