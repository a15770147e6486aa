// Given in chapter 22.
import type { Material } from "../shading/material";
import { HallModel, WhittedModel } from "./global-models";
import type { IlluminationModel } from "./illumination-model";
import { BlinnModel, BouknightModel, PhongModel } from "./local-models";

export const MODELS = {
  bouknight: new BouknightModel(),
  phong: new PhongModel(),
  blinn: new BlinnModel(),
  whitted: new WhittedModel(),
  hall: new HallModel(),
};

export const MODEL_NAMES = Object.keys(MODELS) as (keyof typeof MODELS)[];

/**
 * The material's own model, or Hall's if it needs one. `undefined` means chapter 6's `lighting`.
 */
export function modelOf({ model, metal, absorption }: Material): IlluminationModel | undefined {
  return model ?? (metal || absorption ? MODELS.hall : undefined);
}
