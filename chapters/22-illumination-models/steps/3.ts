// Three dark balls of the same roughness, with Blinn's distribution, Beckmann's and GGX.
import { MODELS } from "../../../src/reflectance/models";
import { TEAL } from "../../common/palette";
import { panels, portrait } from "./panels";

const dark = { color: TEAL, ambient: 0.12, diffuse: 0.15, specular: 1.3, roughness: 0.2 };

export const picture = panels(
  (["blinn", "beckmann", "trowbridge-reitz"] as const).map((distribution) =>
    portrait({ ...dark, model: MODELS.whitted, distribution }, [-4, 6, -10]),
  ),
);
