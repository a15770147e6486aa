// MTL has four ways to say that light passes through, and exporters disagree on each of them.
import type { Color } from "../../src/image/color";
import { brightnessOf, maxComponent } from "../../src/textures/color-math";
import { clamp } from "../../src/textures/lerp";
import type { MtlEntry } from "./mtl";

// The numbers after "illum".
const GLASS = [4, 6, 7, 9];
const REFRACTION = [6, 7];

const USUAL_INDEX = 1.5;

export interface Transparency {
  /** The fraction of the surface that is there at all. The rest neither bends nor tints a ray. */
  readonly opacity: number;
  /** The fraction of the light that the surface transmits. */
  readonly transmission: number;
  readonly refractiveIndex: number;
  /** The colour of the transmitted light. */
  readonly filter?: Color;
}

export function transparencyOf(entry: MtlEntry): Transparency {
  const { exporter, maps } = entry;
  const { tf, ni, illum = 2 } = entry.values;
  const dissolve = dissolveOf(entry);
  const level = tf ? clamp(maxComponent(tf), 0, 1) : 0;
  const isGlass = tf !== undefined && level > 0 && GLASS.includes(illum);
  const filter = isGlass ? tf.times(1 / maxComponent(tf)) : undefined;
  const refractiveIndex = Math.max(ni ?? 1, 1);
  const solid = { opacity: 1, transmission: 0, refractiveIndex };

  // Beside a map, "d 0" only says that the map decides.
  const opacity = maps.opacity && dissolve === 0 ? 1 : (dissolve ?? 1);
  if (exporter === "blender" && opacity > 0 && dissolve !== undefined && illum !== 7) {
    // Its d is its alpha, whatever the index, and its Tf is its transmission.
    return { ...solid, opacity, transmission: level };
  }
  if (maps.opacity) return { ...solid, opacity };
  if (opacity < 1) return { ...solid, transmission: 1 - opacity, filter };

  // Maya writes "illum 4" and "Ni 1" for every material, and its Tf is the opacity.
  if (tf && illum === 4 && ni === 1) {
    return { ...solid, transmission: clamp(1 - brightnessOf(tf), 0, 1) };
  }
  const refracts = REFRACTION.includes(illum);
  if (isGlass && (ni ?? USUAL_INDEX) > 1) {
    // With 6 and 7 only the hue counts, as files give a dark grey Tf for clear glass and water.
    const transmission = refracts ? 1 : level;
    return { opacity, transmission, refractiveIndex: ni ?? USUAL_INDEX, filter };
  }
  return { ...solid, transmission: refracts && dissolve === undefined ? 1 : 0 };
}

/** What "d" says, or else "Tr": 1 is opaque. */
function dissolveOf({ exporter, values: { d, tr, illum = 2 } }: MtlEntry): number | undefined {
  if (d !== undefined) return clamp(d, 0, 1);
  if (tr === undefined) return undefined;

  // Tr is 1 - d, except from MeshLab, where it is d. Nobody means a model to be invisible.
  if (tr <= 0 || (tr >= 1 && !GLASS.includes(illum))) return 1;
  return clamp(exporter === "meshlab" ? tr : 1 - tr, 0, 1);
}
