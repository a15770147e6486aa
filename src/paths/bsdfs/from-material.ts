// Given in chapter 23.
// A material's coefficients may add up to more than 1. A path tracer would multiply that gain at
// every bounce, so here they are scaled to conserve energy.
import type { Color } from "../../image/color";
import { halvingPower } from "../../reflectance/microfacets";
import type { Patch } from "../../reflectance/patch";
import type { Material } from "../../shading/material";
import { grey, maxComponent } from "../../textures/color-math";
import type { BSDF } from "./bsdf";
import { Glossy } from "./glossy";
import { Matte } from "./matte";
import { Mixture } from "./mixture";
import { RoughMetal } from "./rough-metal";
import { glassOf, mirrorOf, Specular } from "./specular";
import { VisibleNormalMetal } from "./visible-normals";

// The reflectance of varnish at normal incidence.
const MIN_GLOSS = 0.04;

export function bsdfOf(patch: Patch, visibleNormals = true): BSDF {
  const { material, normalv, eyev } = patch;
  if (material.metal) {
    if (material.roughness === 0) return mirrorOf(patch, patch.reflectance(normalv.dot(eyev)));
    return visibleNormals ? new VisibleNormalMetal(patch) : new RoughMetal(patch);
  }

  const { specular, gloss, reflective, transparency } = material;
  const isPlain =
    (gloss ? maxComponent(gloss) : specular) === 0 && reflective === 0 && transparency === 0;
  if (!isPlain) return layersOf(patch);
  const diffuse = Math.min(material.diffuse, 1 / maxComponent(patch.color));
  return new Matte(patch.color.times(diffuse), normalv);
}

function layersOf(patch: Patch): BSDF {
  const { material, normalv, eyev } = patch;

  // Glass, or else a mirror, keeps its weight. The diffuse and glossy lobes fit into the rest.
  const deltaWeight = Math.min(material.transparency || material.reflective, 1);
  const albedo = patch.color.times(material.diffuse);
  const gloss = glossOf(material, deltaWeight);
  const total = maxComponent(albedo.plus(gloss));
  const scale = total > 1 - deltaWeight ? (1 - deltaWeight) / total : 1;

  const matte = new Matte(albedo.times(scale), normalv);
  const parts: BSDF[] = [matte];
  if (maxComponent(gloss) > 0)
    parts.push(new Glossy(gloss.times(scale), powerOf(patch), normalv, eyev));
  if (material.transparency > 0) parts.push(...filtered(glassOf(patch, deltaWeight), material));
  else if (deltaWeight > 0) parts.push(mirrorOf(patch, grey(deltaWeight)));

  const present = parts.filter(({ strength }) => strength > 0);
  return present.length > 1 ? new Mixture(present) : (present.at(0) ?? matte);
}

function filtered(glass: Specular[], { transmissionFilter: filter }: Material): Specular[] {
  if (!filter) return glass;
  return glass.map((part) =>
    part.isTransmission ? new Specular(part.direction, part.weight.hadamard(filter), true) : part,
  );
}

/** The glossy lobe's reflectance. `specular` gives only a highlight's peak, and not its energy. */
function glossOf({ gloss, specular, diffuse }: Material, deltaWeight: number): Color {
  return gloss ?? grey(specular * Math.max(1 - diffuse - deltaWeight, MIN_GLOSS));
}

function powerOf(patch: Patch): number {
  const { roughness, shininess } = patch.material;
  return roughness === undefined ? shininess : halvingPower(2 * patch.halfAngle);
}
