// One ball by Bouknight's model, and two by Phong's, with a roughness of 0.25 and of 0.08.
import { MODELS } from "../../../src/reflectance/models";
import { CORAL } from "../../common/palette";
import { panels, portrait } from "./panels";

const red = { color: CORAL, ambient: 0.15, diffuse: 0.7, specular: 0.6 };

export const picture = panels(
  [
    { ...red, model: MODELS.bouknight },
    { ...red, model: MODELS.phong, roughness: 0.25 },
    { ...red, model: MODELS.phong, roughness: 0.08 },
  ].map((material) => portrait(material, [-7, 9, -9])),
);
