import { BLACK, color, type Color } from "../../src/image/color";
import type { Pattern } from "../../src/patterns/pattern";
import { Material } from "../../src/shading/material";
import type { Bitmap } from "../../src/textures/bitmap";
import { maxComponent } from "../../src/textures/color-math";
import { MeshTexture } from "../meshes/mesh-texture";
import type { RawMtl } from "../models/mtl";
import { fromSrgb } from "../support/srgb";

const LAMBERTIAN = 7;
const MOST_REFLECTED = 0.99;

/** TinyRender's reading of MTL: "illum 7" is Lambertian, and anything else is modified Phong. */
export function tinyMaterialOf(
  { kd = BLACK, ks = BLACK, ke, ns = 1, illum }: RawMtl,
  texture: Pattern | undefined,
): Material {
  const bitmap = texture instanceof MeshTexture ? texture.texture.bitmap : undefined;
  const pattern = bitmap && new MeshTexture(bitmap, { transform: texture?.transform });
  const shared = { color: kd, pattern, emission: ke, specular: 0 };
  if (illum === LAMBERTIAN) return new Material({ ...shared, diffuse: 1 });

  const total = maxComponent((bitmap ? brightestOf(bitmap) : kd).plus(ks));
  const scale = total > 1 ? MOST_REFLECTED / total : 1;
  // With an exponent of 0 the lobe is Ks / π in every direction, which is Lambertian.
  if (ns <= 0 && !bitmap) return new Material({ ...shared, color: kd.plus(ks), diffuse: scale });
  const lobe = { gloss: ks.times(scale), shininess: Math.max(ns, 0) };
  return new Material({ ...shared, ...lobe, diffuse: scale });
}

/** The greatest value of each channel, decoded. */
function brightestOf({ channels, maximum }: Bitmap): Color {
  const peaks = [0, 0, 0];
  for (let at = 0; at < channels.length; at++)
    peaks[at % 3] = Math.max(peaks[at % 3], channels[at]);
  const isLinear = channels instanceof Float32Array;
  const [red, green, blue] = peaks.map((peak) => (isLinear ? peak : fromSrgb(peak / maximum)));
  return color(red, green, blue);
}
