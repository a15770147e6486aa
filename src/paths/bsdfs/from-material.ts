// Given in chapter 23.
// The book's amounts may add up to more light than arrives. A path tracer would multiply that gain
// at every bounce, so here they are made to share what there is.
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
import { glassOf, mirrorOf } from "./specular";

// What a coat of varnish reflects head on.
const LEAST_GLOSS = 0.04;

export function bsdfOf(patch: Patch): BSDF {
  const { material, normalv, eyev } = patch;
  if (material.metal) {
    if (material.roughness !== 0) return new RoughMetal(patch);
    return mirrorOf(patch, patch.reflectance(normalv.dot(eyev)));
  }

  const { specular, gloss, reflective, transparency } = material;
  const isPlain =
    (gloss ? maxComponent(gloss) : specular) === 0 && reflective === 0 && transparency === 0;
  if (!isPlain) return layersOf(patch);
  const share = Math.min(material.diffuse, 1 / maxComponent(patch.color));
  return new Matte(patch.color.times(share), normalv);
}

function layersOf(patch: Patch): BSDF {
  const { material, normalv, eyev } = patch;

  // Glass, or else a mirror, takes its share first.
  const sharp = Math.min(material.transparency || material.reflective, 1);
  const albedo = patch.color.times(material.diffuse);
  const gloss = glossOf(material, sharp);
  const wanted = maxComponent(albedo.plus(gloss));
  const scale = wanted > 1 - sharp ? (1 - sharp) / wanted : 1;

  const matte = new Matte(albedo.times(scale), normalv);
  const parts: BSDF[] = [matte];
  if (maxComponent(gloss) > 0)
    parts.push(new Glossy(gloss.times(scale), powerOf(patch), normalv, eyev));
  if (material.transparency > 0) parts.push(...glassOf(patch, sharp));
  else if (sharp > 0) parts.push(mirrorOf(patch, grey(sharp)));

  const present = parts.filter(({ strength }) => strength > 0);
  return present.length > 1 ? new Mixture(present) : (present.at(0) ?? matte);
}

/** `specular` is the height of a highlight, and says nothing of how much light is in it. */
function glossOf({ gloss, specular, diffuse }: Material, sharp: number): Color {
  return gloss ?? grey(specular * Math.max(1 - diffuse - sharp, LEAST_GLOSS));
}

function powerOf(patch: Patch): number {
  const { roughness, shininess } = patch.material;
  return roughness === undefined ? shininess : halvingPower(2 * patch.halfAngle);
}
