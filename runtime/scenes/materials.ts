import type { MaterialOptions } from "../../src/shading/material";
import { BumpMap, NormalMap } from "../../src/textures/bumps";
import { MappedPattern } from "../../src/textures/texture-map";
import { surfaceColorOf } from "./colors";
import { OPTICS_SETTINGS, opticsOf } from "./optics";
import { A_PATTERN, patternOf } from "./patterns";
import { FROM_ZERO } from "./ranges";
import type { Reading } from "./reading";
import { booleanOf, numberOf } from "./scalars";
import { Settings } from "./settings";
import { lightColorOf } from "./spectra";
import { mappingOf, type Value } from "./value";

const AMOUNTS = [
  "ambient",
  "diffuse",
  "specular",
  "shininess",
  "reflective",
  "transparency",
  "refractive-index",
] as const;
export const MATERIAL_SETTINGS = [
  "color",
  "pattern",
  "emission",
  "bump-map",
  "normal-map",
  ...AMOUNTS,
  ...OPTICS_SETTINGS,
  "shadow",
] as const;
export const BUMP_MAP_SETTINGS = ["pattern", "depth"] as const;
export const NORMAL_MAP_SETTINGS = ["pattern", "strength"] as const;

const KNOWN = [...MATERIAL_SETTINGS, "no-shadow"] as const;
const A_MAP = "{ type: map, mapping: planar, uv-pattern: { type: image, file: normals.png } }";

/** Shadows are a matter of the shape, but many tracers have the setting in the material. */
interface WrittenMaterial {
  readonly material: MaterialOptions;
  readonly castsShadow?: boolean;
}

export function materialOf(value: Value, reading: Reading): WrittenMaterial {
  return reading.valueOrName(value, "material", readMaterial);
}

/** From "shadow", or from its opposite, which is POV-Ray's word. */
export function castsShadowIn(
  settings: Pick<Settings<"shadow" | "no-shadow">, "optional">,
): boolean | undefined {
  return (
    settings.optional("shadow", booleanOf) ??
    settings.optional("no-shadow", (value) => !booleanOf(value))
  );
}

function readMaterial(written: Value, reading: Reading): WrittenMaterial {
  const mapping = mappingOf(written, "a material", "{ color: [1, 0, 0] }");
  const settings = new Settings(mapping, "a material", KNOWN, reading.warn);
  const amount = (key: (typeof AMOUNTS)[number]): number | undefined =>
    settings.number(key, FROM_ZERO);

  const [transparency, refractiveIndex] = [amount("transparency"), amount("refractive-index")];
  if (transparency && refractiveIndex === 0) {
    throw settings.refusal("refractive-index", "cannot be 0", "It is 1 for air and 1.5 for glass.");
  }
  const bumpMap = settings.optional("bump-map", (value) => bumpMapOf(value, reading));
  const normalMap = settings.optional("normal-map", (value) => normalMapOf(value, reading));
  if (bumpMap && normalMap) {
    throw settings.refusal("normal-map", 'cannot be used with "bump-map"', "Keep one of them.");
  }
  // A spread with fields after it would make a slow, large object for every material.
  const material = Object.assign(opticsOf(settings, reading), {
    bump: bumpMap ?? normalMap,
    color: settings.optional("color", (value) => surfaceColorOf(value, reading)),
    pattern: settings.optional("pattern", (value) => patternOf(value, reading)),
    emission: settings.optional("emission", (value) => lightColorOf(value, reading)),
    ambient: amount("ambient"),
    diffuse: amount("diffuse"),
    specular: amount("specular"),
    shininess: amount("shininess"),
    reflective: amount("reflective"),
    transparency,
    refractiveIndex: refractiveIndex || undefined,
  });
  return { material, castsShadow: castsShadowIn(settings) };
}

function bumpMapOf(value: Value, reading: Reading): BumpMap {
  const item = mappingOf(value, "a bump map", "{ pattern: clouds, depth: 0.05 }");
  const settings = new Settings(item, "a bump map", BUMP_MAP_SETTINGS, reading.warn);
  const pattern = settings.required("pattern", A_PATTERN, (each) => patternOf(each, reading));
  return new BumpMap(pattern, { depth: settings.optional("depth", numberOf) });
}

function normalMapOf(value: Value, reading: Reading): NormalMap {
  const item = mappingOf(value, "a normal map", "{ pattern: tiles, strength: 1 }");
  const settings = new Settings(item, "a normal map", NORMAL_MAP_SETTINGS, reading.warn);
  const pattern = settings.required("pattern", A_MAP, (each) => patternOf(each, reading));
  if (!(pattern instanceof MappedPattern)) {
    throw settings.refusal(
      "pattern",
      'of a normal map must have "type: map"',
      `For example: ${A_MAP}`,
    );
  }
  return new NormalMap(pattern, { strength: settings.number("strength", FROM_ZERO) });
}
