// Three balls, lit from above and behind: by Phong's model, and by Blinn's with each kind of G.
import { MODELS } from "../../../src/reflectance/models";
import type { MaterialOptions } from "../../../src/shading/material";
import { PLUM } from "../../common/palette";
import { panels, portrait } from "./panels";

const plum = { color: PLUM, ambient: 0.45, diffuse: 0.6, specular: 0.25, roughness: 0.35 };
const materials: MaterialOptions[] = [
  { ...plum, model: MODELS.phong },
  { ...plum, model: MODELS.blinn },
  { ...plum, model: MODELS.blinn, distribution: "beckmann", attenuation: "sancer" },
];

export const picture = panels(materials.map((material) => portrait(material, [6, 10, 4])));
