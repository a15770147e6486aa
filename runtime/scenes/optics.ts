// The settings of a material that chapters 22 to 25 add.
import type { Metal } from "../../src/reflectance/fresnel";
import { ATTENUATIONS } from "../../src/reflectance/masking-shadowing";
import { DISTRIBUTIONS, MAX_HALF_ANGLE } from "../../src/reflectance/microfacets";
import { MODEL_NAMES, MODELS } from "../../src/reflectance/models";
import type { MaterialOptions } from "../../src/shading/material";
import { amountOf, reflectanceOf } from "./colors";
import { between } from "./ranges";
import type { Reading } from "./reading";
import { booleanOf, choiceOf } from "./scalars";
import { Settings } from "./settings";
import type { Value } from "./value";

export const OPTICS_SETTINGS = [
  "model",
  "metal",
  "roughness",
  "distribution",
  "attenuation",
  "absorption",
  "gloss",
  "one-sided",
  "abbe",
] as const;
export const METAL_SETTINGS = ["n", "k"] as const;

const HALF_ANGLES = {
  ...between(0, MAX_HALF_ANGLE),
  advice: `It is an angle in radians, from 0 to ${MAX_HALF_ANGLE}. Polished metal has about 0.02.`,
};

export function opticsOf(
  settings: Pick<Settings<(typeof OPTICS_SETTINGS)[number]>, "optional" | "number">,
  reading: Reading,
): MaterialOptions {
  return {
    model: settings.optional(
      "model",
      (value) => MODELS[choiceOf(value, "an illumination model", MODEL_NAMES)],
    ),
    metal: settings.optional("metal", (value) => metalIn(value, reading)),
    roughness: settings.number("roughness", HALF_ANGLES),
    distribution: settings.optional("distribution", (value) =>
      choiceOf(value, "a distribution", DISTRIBUTIONS),
    ),
    attenuation: settings.optional("attenuation", (value) =>
      choiceOf(value, "an attenuation", ATTENUATIONS),
    ),
    absorption: settings.optional("absorption", (value) => amountOf(value, reading)),
    gloss: settings.optional("gloss", (value) => reflectanceOf(value, reading)),
    oneSided: settings.optional("one-sided", booleanOf),
    abbe: settings.number("abbe", between(2, 1000)),
  };
}

function metalIn(value: Value, reading: Reading): boolean | Metal {
  if (value.kind !== "mapping") return booleanOf(value);
  const settings = new Settings(value, "a metal", METAL_SETTINGS, reading.warn);
  return {
    n: settings.required("n", "[0.18, 0.42, 1.37]", (each) => amountOf(each, reading)),
    k: settings.required("k", "[3.42, 2.35, 1.77]", (each) => amountOf(each, reading)),
  };
}
